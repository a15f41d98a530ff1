package dev.faultcast.streams.service;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.common.errors.ApplicationRecoverableException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.OutOfOrderSequenceException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TransactionAbortableException;
import org.apache.kafka.common.errors.TransactionAbortedException;
import org.apache.kafka.common.errors.UnknownMemberIdException;

/** What the pipeline must do for itself to carry on after a fault, where Kafka Streams does not. */
final class Recovery {
  /** The ways in which Kafka says that it was away, or has given up on a transaction. */
  private static final List<Class<? extends Exception>> PASSING =
      List.of(
          RetriableException.class,
          ApplicationRecoverableException.class,
          InvalidTxnStateException.class,
          TransactionAbortableException.class,
          TransactionAbortedException.class,
          OutOfOrderSequenceException.class,
          CommitFailedException.class,
          RebalanceInProgressException.class);

  private Recovery() {}

  /** Whether a new stream thread, starting from the last commit, can get past this error. */
  static boolean passes(Throwable error) {
    // Another process has this one's identity, and the two would take it from each other for ever.
    return !(error instanceof FencedInstanceIdException)
        && PASSING.stream().anyMatch(kind -> kind.isInstance(error));
  }

  /**
   * Removes the static members that a killed process with this {@code group.instance.id} has left.
   * A thread that took one's place would keep its client id, and never be seen to own a partition.
   */
  static void removeFormerSelf(Admin admin, String group, String instanceId)
      throws ExecutionException, InterruptedException {
    Pattern threads = Pattern.compile(Pattern.quote(instanceId) + "-[0-9]+");
    try {
      List<MemberToRemove> former =
          admin.describeConsumerGroups(List.of(group)).all().get().values().stream()
              .flatMap(description -> description.members().stream())
              .flatMap(member -> member.groupInstanceId().stream())
              .filter(threads.asMatchPredicate())
              .map(MemberToRemove::new)
              .toList();
      for (MemberToRemove member : former) {
        remove(admin, group, member);
      }
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof GroupIdNotFoundException)) {
        throw e;
      }
    }
  }

  private static void remove(Admin admin, String group, MemberToRemove member)
      throws ExecutionException, InterruptedException {
    try {
      admin
          .removeMembersFromConsumerGroup(
              group, new RemoveMembersFromConsumerGroupOptions(List.of(member)))
          .memberResult(member)
          .get();
    } catch (ExecutionException e) {
      // Its session may have run out just now.
      if (!(e.getCause() instanceof UnknownMemberIdException)) {
        throw e;
      }
    }
  }
}
