package kenshin.desk;

/** An act that can change a bill or what has paid it, so that late interest may follow from it. */
interface SettlingAct extends Act {}
