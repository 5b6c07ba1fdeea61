package kenshin.documents.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.core.Language;
import kenshin.core.Message;
import org.apiguardian.api.API;

/** The steps of a bill's working, with their dates and signs as the rest of a page writes them. */
@API(status = API.Status.INTERNAL)
public final class StepWording {
    private static final Pattern DATE = Pattern.compile("([0-9]{4})-0?([0-9]{1,2})-0?([0-9]{1,2})");
    private static final Pattern MONTH = Pattern.compile("([0-9]{4})-0?([0-9]{1,2}) 月");
    private static final Pattern MINUS_SIGN = Pattern.compile("(?<=[ (：])-(?=[0-9])");
    private static final String JAPANESE = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]";
    private static final Pattern SPACE_IN_PROSE =
            Pattern.compile("(?<=\\w|日) (?=" + JAPANESE + ")|(?<=" + JAPANESE + ") (?=[\\w▲])");

    private StepWording() {}

    public static String of(List<Message> steps) {
        return steps.stream().map(StepWording::of).collect(Collectors.joining("。", "", "。"));
    }

    public static String of(Message step) {
        String text = DATE.matcher(step.in(Language.JA)).replaceAll("$1年$2月$3日");
        text = MONTH.matcher(text).replaceAll("$1年$2月");
        text = MINUS_SIGN.matcher(text).replaceAll("▲");
        return SPACE_IN_PROSE.matcher(text).replaceAll("").replace('〜', '～');
    }
}
