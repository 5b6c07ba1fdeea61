package kenshin.console.view;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.IPostProcessorDialect;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IText;
import org.thymeleaf.postprocessor.IPostProcessor;
import org.thymeleaf.postprocessor.PostProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Copies each column's heading into its cells as {@code data-label}, so that the stylesheet can show a row as a small
 * card where a table is too wide for a phone. No template has to do anything for it.
 */
@API(status = INTERNAL)
public final class TableLabels extends AbstractTemplateHandler {
    /** A table with fewer columns fits as it is. */
    private static final int WIDE = 4;

    private final List<String> headings = new ArrayList<>();
    private @Nullable ITemplateContext context;
    private boolean inHead;
    private int column;

    @Component
    static final class Dialect implements IPostProcessorDialect {
        @Override
        public String getName() {
            return "table-labels";
        }

        @Override
        public int getDialectPostProcessorPrecedence() {
            return 0;
        }

        @Override
        public Set<IPostProcessor> getPostProcessors() {
            return Set.of(new PostProcessor(TemplateMode.HTML, TableLabels.class, 0));
        }
    }

    @Override
    public void setContext(ITemplateContext page) {
        context = page;
        super.setContext(page);
    }

    @Override
    public void handleOpenElement(IOpenElementTag tag) {
        String name = tag.getElementCompleteName();
        boolean isCell = name.equals("td") || name.equals("th");
        if (name.equals("table")) {
            headings.clear();
        } else if (name.equals("thead")) {
            inHead = true;
        } else if (name.equals("tr")) {
            column = 0;
        } else if (isCell && inHead) {
            headings.add("");
        }
        super.handleOpenElement(isCell && !inHead ? labelled(tag) : tag);
    }

    /** The text is already escaped. */
    @Override
    public void handleText(IText text) {
        if (inHead && !headings.isEmpty()) {
            int last = headings.size() - 1;
            headings.set(last, headings.get(last) + text.getText().strip());
        }
        super.handleText(text);
    }

    @Override
    public void handleCloseElement(ICloseElementTag tag) {
        inHead &= !tag.getElementCompleteName().equals("thead");
        super.handleCloseElement(tag);
    }

    private IOpenElementTag labelled(IOpenElementTag cell) {
        int at = column;
        column += cell.hasAttribute("colspan") ? Integer.parseInt(cell.getAttributeValue("colspan")) : 1;
        return headings.size() < WIDE || at >= headings.size()
                ? cell
                : requireNonNull(context).getModelFactory().setAttribute(cell, "data-label", headings.get(at));
    }
}
