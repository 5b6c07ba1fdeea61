package kenshin.formats.zengin;

import org.apiguardian.api.API;

/** A bank's and a branch's names in kana. One that is not known is empty, and its field stays blank. */
@API(status = API.Status.INTERNAL)
public record BranchName(String bank, String branch) {
    public static final BranchName UNKNOWN = new BranchName("", "");

    private static final int WIDTH = 15;

    void putIntoHeader(RecordBytes record) {
        putInto(record, 63);
    }

    void putIntoData(RecordBytes record) {
        putInto(record, 6);
    }

    /** Every record has the bank's name after its code, and then the branch's code and name. */
    private void putInto(RecordBytes record, int bankNameStart) {
        put(record, new Field(bankNameStart, WIDTH, "銀行名 (bank name)"), bank);
        put(record, new Field(bankNameStart + WIDTH + 3, WIDTH, "支店名 (branch name)"), branch);
    }

    private static void put(RecordBytes record, Field field, String name) {
        if (!name.isEmpty() && ZenginText.convert(name).isPresent()) {
            record.putText(field, name);
        }
    }
}
