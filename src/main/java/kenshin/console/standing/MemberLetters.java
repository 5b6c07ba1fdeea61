package kenshin.console.standing;

import java.io.ByteArrayOutputStream;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterHistory;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Place;
import kenshin.console.view.Attachment;
import kenshin.documents.letter.LetterPdfs;
import org.apiguardian.api.API;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** A member's letters, each as it was issued. */
@API(status = API.Status.INTERNAL)
@Controller
public record MemberLetters(DatabaseAccess data, Console.Settings settings) {
    static String pdfOf(String contractId, long number) {
        return Place.MEMBER.pageOf(contractId) + "/letters/" + number + "/pdf";
    }

    @GetMapping("/members/{id}/letters/{number}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable String id, @PathVariable long number) {
        return data.read(workspace -> {
            Letter letter = workspace.get(LetterHistory.class).before(number + 1, id, 1).stream()
                    .map(LetterHistory.Filed::letter)
                    .filter(found -> found.number() == number)
                    .findFirst()
                    .orElseThrow(NotFoundException::new);
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            workspace.get(LetterPdfs.class).write(letter, settings.font(), pdf);
            return Attachment.of(LetterPdfs.fileName(letter), MediaType.APPLICATION_PDF)
                    .body(pdf.toByteArray());
        });
    }
}
