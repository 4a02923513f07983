package org.quenda.launcher;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error: redrawn on a terminal, and a line now and then in a log. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;

  private final Console console;
  private final ProgressBar bar;

  public Progress(Console console, String task, long done, long total) {
    this.console = console;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .startsFrom(done, Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(console.terminal() ? 200 : 2000)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  public void step() {
    bar.step();
  }

  public void reach(long done) {
    bar.stepTo(done);
  }

  @Override
  public void close() {
    bar.close();
    if (console.terminal()) {
      console.say("");
    }
  }

  private void draw(String line) {
    console.err().print(console.terminal() ? "\r" + line : line.stripTrailing() + "\n");
    console.err().flush();
  }
}
