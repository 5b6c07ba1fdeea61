package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Plan;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * What the tariffs call the things that messages know by id. A retailer, its area and its fuel scheme often share an id,
 * so {@code named-arguments.properties} says which of them an argument is.
 */
@API(status = INTERNAL)
public record TariffNames(Tariffs tariffs) {
    private static final String ATTRIBUTE = TariffNames.class.getName();
    private static final Properties KINDS = readKinds();

    /** In the session, since a page that follows a run cannot read the data. */
    public void keepFor(RequestAttributes page) {
        page.setAttribute(ATTRIBUTE, this, RequestAttributes.SCOPE_SESSION);
    }

    static TariffNames ofRequest() {
        RequestAttributes page = RequestContextHolder.getRequestAttributes();
        return page != null && page.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_SESSION) instanceof TariffNames kept
                ? kept
                : new TariffNames(Tariffs.of(List.of()));
    }

    String argumentOf(Message message, int index) {
        String[] kinds = KINDS.getProperty(message.key(), "").split(" ", -1);
        return of(index < kinds.length ? kinds[index] : "", message.arguments().get(index));
    }

    /** The id itself if no stored tariff has it. */
    String of(String kind, String id) {
        Optional<String> name = switch (kind) {
            case "retailer" -> Optional.of(new RetailerNames(tariffs).of(id));
            case "plan" -> tariffs.plan(id).map(Plan::name);
            case "area" -> Coded.find(Area.class, id).map(Area::japaneseName);
            case "scheme" -> schemeNamed(id);
            case "adjustment" ->
                tariffs.plans().stream()
                        .flatMap(plan -> plan.versions().stream())
                        .flatMap(version -> version.all(Adjustment.class).stream())
                        .filter(adjustment -> adjustment.id().equals(id))
                        .map(Adjustment::name)
                        .findFirst();
            default -> Optional.empty();
        };
        return name.orElse(id);
    }

    /** A scheme has no name of its own, so it goes by its area and its plans. */
    private Optional<String> schemeNamed(String id) {
        List<Plan> plans = tariffs.plans().stream()
                .filter(plan -> id.equals(plan.fuelSchemeId()))
                .toList();
        return plans.stream()
                .findFirst()
                .map(first -> first.area().japaneseName() + " "
                        + plans.stream().map(Plan::name).collect(Collectors.joining("・")));
    }

    private static Properties readKinds() {
        try {
            return PropertiesLoaderUtils.loadProperties(
                    new ClassPathResource("kenshin/console/named-arguments.properties"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
