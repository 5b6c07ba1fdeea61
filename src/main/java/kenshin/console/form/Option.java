package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One thing to choose.
 *
 * @param id goes to the browser and back, so it is never an account number, and names the same thing tomorrow
 */
@API(status = INTERNAL)
public record Option<T>(String id, String words, T value) {
    public static Option<String> of(String id, String words) {
        return new Option<>(id, words, id);
    }
}
