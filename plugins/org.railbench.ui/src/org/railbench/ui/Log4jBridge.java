package org.railbench.ui;

import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.spi.LoggingEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Puts the warnings and errors of Xtext, which uses log4j, into the workbench's own log. */
final class Log4jBridge extends AppenderSkeleton {
    private Log4jBridge() {}

    static void install() {
        Logger.getRootLogger().setLevel(Level.WARN);
        Logger.getRootLogger().addAppender(new Log4jBridge());
    }

    @Override
    protected void append(LoggingEvent event) {
        int severity = event.getLevel().isGreaterOrEqual(Level.ERROR) ? IStatus.ERROR : IStatus.WARNING;
        Throwable cause = event.getThrowableInformation() == null
                ? null
                : event.getThrowableInformation().getThrowable();
        ILog.of(Log4jBridge.class).log(new Status(severity, event.getLoggerName(), event.getRenderedMessage(), cause));
    }

    @Override
    public boolean requiresLayout() {
        return false;
    }

    @Override
    public void close() {
        // The log belongs to the platform.
    }
}
