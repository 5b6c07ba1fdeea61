package kenshin.store;

import javax.sql.DataSource;
import org.springframework.batch.core.configuration.support.JdbcDefaultBatchConfiguration;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Isolation;

/** Keeps Spring Batch's job repository in the same database, and the same transactions, as the bills. */
@Component
class BatchConfiguration extends JdbcDefaultBatchConfiguration {
    private final Database database;

    BatchConfiguration(Database database) {
        this.database = database;
    }

    @Override
    protected DataSource getDataSource() {
        return database.dataSource();
    }

    @Override
    protected PlatformTransactionManager getTransactionManager() {
        return database.transactions();
    }

    /** The run lock already keeps launchers apart, and SERIALIZABLE fails now and then on PostgreSQL. */
    @Override
    protected Isolation getIsolationLevelForCreate() {
        return Isolation.READ_COMMITTED;
    }
}
