package io.github.mplus.autoconfigure;

import io.github.mplus.ErrorFormat;
import io.github.mplus.Messages;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.code.CodeTexts;
import io.github.mplus.internal.code.DefaultMessages;
import io.github.mplus.internal.code.SuccessCode;
import io.github.mplus.internal.error.ErrorReplies;
import io.github.mplus.internal.error.Failures;
import io.github.mplus.internal.error.RemoteFailures;
import io.github.mplus.internal.error.SpringFailures;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.reply.ReplyFormat;
import io.github.mplus.internal.reply.ReplyListener;
import io.github.mplus.internal.reply.ReplyRegistry;
import io.github.mplus.internal.reply.ResultTypes;
import org.springframework.beans.factory.BeanFactory;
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
        return new ConfiguredMessages(properties, environment, resources.getClassLoader());
    }

    @Bean
    @ConditionalOnMissingBean
    Messages mplusMessages(ConfiguredMessages configured) {
        DefaultMessages messages = new DefaultMessages(configured.statuses());
        configured.addTo(messages);
        return messages;
    }

    @Bean
    @ConditionalOnMissingBean
    ErrorFormat mplusErrorFormat(MplusProperties properties) {
        return ConfiguredFormat.standard(properties.getErrors());
    }

    @Bean
    @ConditionalOnMissingBean
    ReplyRegistry mplusReplyRegistry() {
        return new ReplyRegistry();
    }

    @Bean
    @ConditionalOnMissingBean
    CodeBook mplusCodeBook(Messages messages, ConfiguredMessages configured, BeanFactory beans) {
        if (!beans.containsBean("mplusMessages")) {
            configured.addToOwn(messages);
        }
        return new CodeBook(messages, configured.statuses());
    }

    @Bean
    @ConditionalOnMissingBean
    ReplyFormat mplusReplyFormat(ErrorFormat format, JsonConverters json, MplusProperties properties) {
        return new ReplyFormat(format, json.writer(), properties.getErrors().isAlways200());
    }

    @Bean
    @ConditionalOnMissingBean
    CodeReplies mplusCodeReplies(
            CodeBook book,
            ReplyFormat format,
            ReplyRegistry handlers,
            ConfiguredMessages configured,
            ApplicationContext context) {
        return new CodeReplies(
                book,
                new CodeTexts(context, format.json()),
                format,
                handlers,
                configured.replySettings(),
                context.getBeanProvider(ReplyListener.class).orderedStream().toList());
    }

    @Bean
    @ConditionalOnMissingBean
    Envelopes mplusEnvelopes(
            CodeBook book,
            ReplyFormat format,
            ConfiguredMessages configured,
            MplusProperties properties,
            ApplicationContext context) {
        EnvelopeProperties envelope = properties.getEnvelope();
        return new Envelopes(
                format,
                new SuccessCode(
                        configured.successCode(), envelope.getMessage(), book, new CodeTexts(context, format.json())),
                new ResultTypes(envelope.getExcludeTypes()));
    }

    @Bean
    @ConditionalOnMissingBean
    ErrorReplies mplusErrorReplies(
            Exchanges exchanges,
            ConfiguredMessages configured,
            Binder binder,
            RemoteServices services,
            MplusProperties properties,
            ApplicationContext context) {
        return new ErrorReplies(
                exchanges,
                configured.exceptionCodes(),
                new SpringFailures(binder, ConfiguredLimits.of(properties), context),
                new RemoteFailures(services, configured.statuses().defaultStatus()),
                context,
                properties.getErrors().getScope() == ErrorProperties.Scope.APPLICATION);
    }

    @Bean
    @ConditionalOnMissingBean
    Failures mplusFailures(Exchanges exchanges, ErrorReplies replies, MplusProperties properties) {
        return new Failures(exchanges, replies, properties.getErrors().isCodesFirst());
    }
}
