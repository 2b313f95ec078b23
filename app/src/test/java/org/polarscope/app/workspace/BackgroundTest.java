package org.polarscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BackgroundTest {
    @Test
    void heldWorkWaitsAndOnlyItsLastReplacementRuns() throws InterruptedException {
        try (Models models = new Models("8-3")) {
            CountDownLatch begun = new CountDownLatch(1);
            CountDownLatch replacedBegan = new CountDownLatch(1);
            List<String> results = new ArrayList<>();
            Background.Slot slot = models.background.slot();
            models.background.hold();
            slot.start("", progress -> mark(replacedBegan, "replaced"), results::add);
            slot.start("", progress -> mark(begun, "last"), results::add);
            assertThat(begun.await(100, TimeUnit.MILLISECONDS)).isFalse();
            assertThat(slot.busy().get()).isTrue();

            models.background.resume();
            models.untilIdle();

            assertThat(results).containsExactly("last");
            assertThat(replacedBegan.getCount()).isOne();
        }
    }

    private static String mark(CountDownLatch begun, String result) {
        begun.countDown();
        return result;
    }

    @Test
    void anErrorIsReportedAndFreesTheSlot() {
        try (Models models = new Models("8-3")) {
            List<Throwable> failures = new ArrayList<>();
            Background.Slot slot = models.background.slot();
            slot.start(
                    "",
                    progress -> {
                        throw new StackOverflowError();
                    },
                    unused -> {},
                    failures::add);
            models.untilIdle();
            assertThat(failures).singleElement().isInstanceOf(StackOverflowError.class);
            assertThat(slot.busy().get()).isFalse();
        }
    }
}
