package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.store.Sorter;
import org.apiguardian.api.API;

/** A difference or an open point. The amount is what is off, or what is owed; zero where it is not about money. */
@API(status = INTERNAL)
public record AuditFinding(FindingKind kind, RecordRef subject, Yen amount, Message message)
        implements Sorter.Spillable {
    static final Comparator<AuditFinding> ORDER = Comparator.comparing(AuditFinding::kind)
            .thenComparing(finding -> finding.subject.name())
            .thenComparing(finding -> finding.subject.contractId())
            .thenComparing(finding -> finding.message.pack());

    static AuditFinding read(DataInput in) throws IOException {
        return new AuditFinding(
                FindingKind.valueOf(in.readUTF()),
                new RecordRef(in.readUTF(), in.readUTF(), in.readUTF()),
                new Yen(in.readLong()),
                Message.unpack(in.readUTF()));
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(kind.name());
        out.writeUTF(subject.name());
        out.writeUTF(subject.retailer());
        out.writeUTF(subject.contractId());
        out.writeLong(amount.sen());
        out.writeUTF(message.pack());
    }
}
