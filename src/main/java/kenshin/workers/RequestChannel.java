package kenshin.workers;

import java.util.Optional;
import kenshin.store.Database;
import kenshin.store.Release;
import org.slf4j.LoggerFactory;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.core.serializer.support.SerializationFailedException;
import org.springframework.integration.channel.QueueChannel;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.integration.jdbc.store.JdbcChannelMessageStore;
import org.springframework.integration.jdbc.store.channel.PostgresChannelMessageStoreQueryProvider;
import org.springframework.integration.store.MessageGroupQueue;
import org.springframework.messaging.Message;
import org.springframework.messaging.support.GenericMessage;
import org.springframework.stereotype.Component;

/** Spring Integration's channel in a PostgreSQL table. Each release has its own, so none takes another's work. */
@Component
final class RequestChannel {
    private final QueueChannel channel;

    RequestChannel(Database database) {
        JdbcChannelMessageStore store = new JdbcChannelMessageStore(database.dataSource());
        store.setChannelMessageStoreQueryProvider(new PostgresChannelMessageStoreQueryProvider());
        // Beside this, the allow-list has only Spring's envelopes and the JDK's plain values.
        store.addAllowedPatterns(StepExecutionRequest.class.getName());
        store.afterPropertiesSet();
        channel = new QueueChannel(new MessageGroupQueue(store, "partitions of " + Release.VERSION));
    }

    MessagingTemplate template() {
        return new MessagingTemplate(channel);
    }

    void send(StepExecutionRequest request) {
        channel.send(new GenericMessage<>(request));
    }

    /** Taking a message removes it, so one that is refused does not come back. */
    Optional<StepExecutionRequest> receive() {
        try {
            Message<?> message = channel.receive(0);
            return message != null && message.getPayload() instanceof StepExecutionRequest request
                    ? Optional.of(request)
                    : Optional.empty();
        } catch (SerializationFailedException | SecurityException e) {
            LoggerFactory.getLogger(RequestChannel.class).error("A message was refused", e);
            return Optional.empty();
        }
    }

    boolean isEmpty() {
        return channel.getQueueSize() == 0;
    }
}
