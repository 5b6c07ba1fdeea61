/** What retailers charge and when they collect: plans, their versions, fuel schemes and the published rates. */
@NullMarked
package kenshin.tariff;

import org.jspecify.annotations.NullMarked;
