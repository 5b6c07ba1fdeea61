package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.ledger.Party;
import kenshin.rating.Member;
import org.apiguardian.api.API;

/**
 * A letter before it has a number.
 *
 * @param tariffId the tariff file whose issuer it is from
 */
@API(status = INTERNAL)
public record Draft(LetterKind kind, Party party, int tariffId, Member member, LetterContent content) {}
