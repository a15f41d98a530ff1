package dev.faultcast.streams.service;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.CompressionType;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.WriteBufferManager;

/** Gives all the stores of a process one budget of memory, however many partitions it runs. */
public final class RocksMemory implements RocksDBConfigSetter {
  public static final long BUDGET_BYTES = 128L << 20;

  static {
    RocksDB.loadLibrary();
  }

  private static final Cache CACHE = new LRUCache(BUDGET_BYTES, -1, false, 0.1);
  private static final WriteBufferManager WRITES = new WriteBufferManager(BUDGET_BYTES / 2, CACHE);

  /** The bytes of the budget that are in use: blocks, indexes, filters and write buffers. */
  public static long used() {
    return CACHE.getUsage();
  }

  @Override
  public void setConfig(String store, Options options, Map<String, Object> configs) {
    BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
    table.setBlockCache(CACHE);
    table.setCacheIndexAndFilterBlocks(true);
    table.setCacheIndexAndFilterBlocksWithHighPriority(true);
    options.setTableFormatConfig(table);
    options.setWriteBufferManager(WRITES);
    options.setWriteBufferSize(8L << 20);
    options.setCompressionType(CompressionType.LZ4_COMPRESSION);
  }

  @Override
  public void close(String store, Options options) {
    // The budget outlives any one store.
  }
}
