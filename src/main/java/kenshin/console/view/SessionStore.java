package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apiguardian.api.API;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** The latest things of one kind that a login has left with the server, each under an id that cannot be guessed. */
@API(status = INTERNAL)
public record SessionStore<T>(String name) {
    private static final int KEPT = 50;

    public String put(T thing) {
        String id = UUID.randomUUID().toString();
        synchronized (request().getSessionMutex()) {
            Map<String, T> things = things();
            things.put(id, thing);
            if (things.size() > KEPT) {
                things.remove(things.keySet().iterator().next());
            }
        }
        return id;
    }

    public Optional<T> find(String id) {
        synchronized (request().getSessionMutex()) {
            return Optional.ofNullable(things().get(id));
        }
    }

    @SuppressWarnings("unchecked")
    private Map<String, T> things() {
        Object things = request().getAttribute(name, RequestAttributes.SCOPE_SESSION);
        if (things == null) {
            things = new LinkedHashMap<String, T>();
            request().setAttribute(name, things, RequestAttributes.SCOPE_SESSION);
        }
        return (Map<String, T>) things;
    }

    private static RequestAttributes request() {
        return RequestContextHolder.currentRequestAttributes();
    }
}
