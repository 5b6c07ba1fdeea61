package kenshin.store;

import kenshin.core.Message;

/** A failure whose cause has already been put into words for the operator. */
public final class ExplainedFailure extends RuntimeException {
    private final Message explanation;

    public ExplainedFailure(Message explanation) {
        super(explanation.toString());
        this.explanation = explanation;
    }

    Message explanation() {
        return explanation;
    }
}
