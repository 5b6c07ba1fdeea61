package kenshin.collection.arrears;

import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** A letter's figures as they are stored. It is a class of its own so that a run without letters never loads Jackson. */
final class ContentCodec {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .build();

    private ContentCodec() {}

    static String write(LetterContent content) {
        return JSON.writeValueAsString(content);
    }

    static LetterContent read(LetterKind kind, String stored) {
        return JSON.readValue(stored, kind.content);
    }
}
