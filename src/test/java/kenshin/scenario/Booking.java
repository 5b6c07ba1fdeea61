package kenshin.scenario;

import java.time.LocalDate;

/** The model's note of an entry that the desk can undo, and of how far it has been undone and restored. */
final class Booking {
    final Kind kind;
    /** What the clerk calls it. */
    final String name;

    final LocalDate dated;
    /** What it adds to the debt. */
    final long yen;

    MemberModel member;
    boolean stands = true;
    /** The id of the latest entry in the chain: itself, its undoing, the undoing of that, and so on. */
    String lastId;

    private String id;

    enum Kind {
        PAYMENT,
        REFUND,
        DEBIT,
        CHARGE,
        FEE,
        /** A transfer or a refund that only the acts on its own file undo. */
        FROM_A_FILE
    }

    Booking(Kind kind, String id, MemberModel member, LocalDate dated, long yen) {
        this.kind = kind;
        this.name = id;
        this.id = id;
        this.lastId = id;
        this.member = member;
        this.dated = dated;
        this.yen = yen;
        count(dated, yen);
    }

    /** Undoes it if it stands, and otherwise restores it, by an entry whose id has that prefix. */
    void turn(String prefix, LocalDate day) {
        count(day, stands ? -yen : yen);
        stands = !stands;
        lastId = prefix + lastId;
        member.plain = false;
        member.mayPayByTransfer = true;
    }

    boolean isMoney() {
        return kind != Kind.CHARGE && kind != Kind.FEE;
    }

    void moveTo(MemberModel payer) {
        if (stands) {
            turn("REV-", dated);
        }
        member = payer;
        id = "MOV-" + id;
        lastId = id;
        stands = true;
        count(dated, yen);
    }

    private void count(LocalDate day, long owed) {
        member.owes(day, owed);
        boolean isMoneyOrAGrant = yen < 0 || isMoney();
        member.paid -= isMoneyOrAGrant ? owed : 0;
        member.plain &= kind == Kind.DEBIT || kind == Kind.FEE;
        member.mayPayByTransfer |= yen > 0;
    }
}
