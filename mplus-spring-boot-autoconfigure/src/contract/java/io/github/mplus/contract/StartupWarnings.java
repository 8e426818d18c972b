package io.github.mplus.contract;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Hears mplus from before the routes are planned. */
public class StartupWarnings extends AppenderBase<ILoggingEvent> implements BeanFactoryPostProcessor, DisposableBean {

    private final List<String> messages = new CopyOnWriteArrayList<>();

    private final Logger logger = (Logger) LoggerFactory.getLogger("io.github.mplus");

    public List<String> messages() {
        return List.copyOf(this.messages);
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        start();
        this.logger.addAppender(this);
    }

    @Override
    protected void append(ILoggingEvent event) {
        if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
            this.messages.add(event.getFormattedMessage());
        }
    }

    @Override
    public void destroy() {
        this.logger.detachAppender(this);
    }
}
