package kenshin.tariff;

/**
 * The business whose name is on an invoice (適格請求書発行事業者).
 *
 * @param registrationNumber 登録番号: T and 13 digits
 * @param transferTo 振込先, as an invoice prints it; empty if it is not given
 */
public record Issuer(String name, String registrationNumber, String address, String phone, String transferTo) {}
