package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class FormsTest {
    @OnBothDatabases
    void aFormLeadsThroughItsEffectToAResultOnItsSubjectsPageAlone(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor visitor = office.as("clerk");
            Clerk clerk = new Clerk(visitor);
            assertThat(visitor.page("/members/C1").html()).contains("/forms/defer?for=C1");
            assertThat(office.as("auditor").page("/members/C1").html()).doesNotContain("/forms/");
            visitor.page("/forms/defer?for=C1");
            visitor.get("/forms/defer?for=C9").expect(404);
            assertThat(visitor.page("/months/2024-05").text()).contains("Closing May 2024", "not closed");

            Visitor.Answer wrong = clerk.fill("defer", "C1", "to", "2024/9/31");
            assertThat(wrong.field("to")).isEqualTo("2024/9/31");
            assertThat(wrong.all("class=\"wrong\">([^<]*)"))
                    .singleElement()
                    .asString()
                    .contains("real date");
            assertThat(clerk.fill("defer", "C1", "to", "2024-01-31").html())
                    .contains("role=\"alert\"")
                    .doesNotContain("seal");

            Visitor.Answer effect = clerk.fill("defer", "C1", "to", "２０２４／９／３０");
            assertThat(effect.text())
                    .contains("New due date 30 Sep 2024", "Once confirmed")
                    .doesNotContain("--rebuild");
            String draft = effect.response().uri().getPath();
            assertThat(visitor.page(draft + "?edit=true").field("to")).isEqualTo("２０２４／９／３０");
            assertThat(visitor.post(draft, "seal", "stale", "reason", "why")
                            .expect(200)
                            .field("reason"))
                    .isEqualTo("why");

            String result = clerk.confirm(effect).expect(302).location();
            assertThat(clerk.confirm(effect).location()).isEqualTo(result).startsWith("/members/C1?");
            assertThat(visitor.page(result).html()).contains("banner good");
            for (String elsewhere : List.of("/members/C1", result.replace("C1", "C2"))) {
                assertThat(visitor.page(elsewhere).html()).doesNotContain("banner good");
            }
            assertThat(office.audit()).containsExactly("clerk defer");
        }
    }
}
