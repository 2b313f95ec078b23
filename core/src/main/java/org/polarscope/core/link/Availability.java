package org.polarscope.core.link;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;

/** A service for a link, or a sentence that says why the link has none. */
public final class Availability<T> {
    private final Optional<T> service;
    private final String reason;

    private Availability(Optional<T> service, String reason) {
        this.service = service;
        this.reason = reason;
    }

    /** The service is made only if there is no refusal. */
    @Internal
    public static <T> Availability<T> unless(Optional<String> refusal, Supplier<T> service) {
        return refusal.map(reason -> new Availability<T>(Optional.empty(), reason))
                .orElseGet(() -> new Availability<>(Optional.of(service.get()), ""));
    }

    public boolean isAvailable() {
        return service.isPresent();
    }

    /** Returns the service, or throws a {@link BadInputException} whose message is the reason. */
    public T get() {
        return service.orElseThrow(() -> new BadInputException(reason));
    }

    public Optional<T> optional() {
        return service;
    }

    /** Empty if the service is available. It is fit to show to a user as it is. */
    public Optional<String> reason() {
        return isAvailable() ? Optional.empty() : Optional.of(reason);
    }

    public void ifAvailableOrElse(Consumer<T> use, Consumer<String> explain) {
        service.ifPresentOrElse(use, () -> explain.accept(reason));
    }
}
