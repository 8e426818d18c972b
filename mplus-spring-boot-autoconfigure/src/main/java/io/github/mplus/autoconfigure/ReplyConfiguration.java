package io.github.mplus.autoconfigure;

import io.github.mplus.ErrorFormat;
import io.github.mplus.Messages;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.error.ErrorReplies;
import io.github.mplus.internal.error.Failures;
import io.github.mplus.internal.error.SpringFailures;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.message.DefaultMessages;
import io.github.mplus.internal.message.MessageTexts;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.ReplyListener;
import io.github.mplus.internal.reply.ReplyRegistry;
import io.github.mplus.internal.reply.StandardErrorFormat;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.ResourceLoader;

/** Codes, their texts, and the replies that are made of them. */
@Configuration(proxyBeanMethods = false)
class ReplyConfiguration {

    @Bean
    static MessageForms mplusMessageForms() {
        return new MessageForms();
    }

    @Bean
    ConfiguredMessages mplusConfiguredMessages(
            MplusProperties properties, ConfigurableEnvironment environment, ResourceLoader resources) {
        return new ConfiguredMessages(properties.getMessages(), environment, resources.getClassLoader());
    }

    @Bean
    @ConditionalOnMissingBean
    Messages mplusMessages(ConfiguredMessages configured) {
        Messages messages = new DefaultMessages();
        configured.addTo(messages);
        return messages;
    }

    @Bean
    @ConditionalOnMissingBean
    ErrorFormat mplusErrorFormat(MplusProperties properties) {
        return new StandardErrorFormat(properties.getErrors().getFormat() == MplusProperties.Format.PROBLEM);
    }

    @Bean
    @ConditionalOnMissingBean
    ReplyRegistry mplusReplyRegistry() {
        return new ReplyRegistry();
    }

    @Bean
    @ConditionalOnMissingBean
    CodeReplies mplusCodeReplies(
            JsonConverters json,
            Messages messages,
            ConfiguredMessages configured,
            ErrorFormat format,
            ReplyRegistry handlers,
            MplusProperties properties,
            ApplicationContext context) {
        if (!context.containsBean("mplusMessages")) {
            configured.addTo(messages);
        }
        return new CodeReplies(
                json.writer(),
                messages,
                new MessageTexts(context, json.writer()),
                format,
                handlers,
                properties.getBind().getCodes(),
                context.getBeanProvider(ReplyListener.class).orderedStream().toList());
    }

    @Bean
    @ConditionalOnMissingBean
    ErrorReplies mplusErrorReplies(
            Exchanges exchanges,
            ConfiguredMessages configured,
            Binder binder,
            MplusProperties properties,
            ApplicationContext context) {
        return new ErrorReplies(
                exchanges,
                configured.exceptionCodes(),
                new SpringFailures(binder, ConfiguredLimits.of(properties)),
                context,
                properties.getErrors().getScope() == MplusProperties.Scope.APPLICATION);
    }

    @Bean
    @ConditionalOnMissingBean
    Failures mplusFailures(Exchanges exchanges, ErrorReplies replies) {
        return new Failures(exchanges, replies);
    }
}
