package org.quenda.results.access;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.simulator.InvalidInputException;

/**
 * What one call may see and change. {@link Gate} asks it about the name in a route's path; a route
 * that takes a name from anywhere else asks it itself. With no sign-in, everything is allowed.
 */
@RequestScoped
public class Access {
  private record Change(Kind kind, String name, @Nullable String group) {}

  private final Owners owners;
  private final Audit audit;
  private final List<Change> changes = new ArrayList<>();
  private final List<Long> records = new ArrayList<>();
  private @Nullable User user;
  private @Nullable String chosenGroup;
  private AuditRecord.Call call = AuditRecord.Call.UNDESCRIBED;

  Access(SignIn signIn, Owners owners, Audit audit) {
    this.owners = owners;
    this.audit = audit;
    user = signIn.isOn() ? User.NOBODY : null;
  }

  /** Null where there is no sign-in. */
  public @Nullable User user() {
    return user;
  }

  /** Whom a single optimisation belongs to; null where there is no sign-in. */
  public @Nullable String asker() {
    return user == null ? null : user.subject();
  }

  /** The group that gets what this call creates, if that is clear. */
  public @Nullable String group() {
    List<String> groups = user == null ? List.of() : user.groups();
    return chosenGroup != null ? chosenGroup : groups.size() == 1 ? groups.get(0) : null;
  }

  /** Gives the name back, or refuses as if nothing had it. */
  public String see(Kind kind, String name) {
    if (user != null) {
      Owner owner = ownerOf(kind, name);
      if (!owner.open() && !user.shares(owner.group())) {
        throw kind.missing(name);
      }
    }
    return name;
  }

  /** Whether it is the caller's group's, and not merely open to them. */
  public boolean shares(Kind kind, String name) {
    return user == null || user.shares(ownerOf(kind, name).group());
  }

  /** Allows a change to something that exists, and records it. */
  public void change(Kind kind, String name) {
    requireShared(kind, name);
    allow(kind, name, user == null ? null : ownerOf(kind, name).group());
  }

  /** The same for something that the caller's group gets if it does not exist yet. */
  public void create(Kind kind, String name) {
    User caller = user;
    if (caller == null) {
      return;
    }
    Owner owner =
        owners
            .of(kind, checked(kind, name))
            .orElseGet(() -> owners.claim(kind, name, groupToCreateIn(caller)));
    if (!owner.open() && !caller.shares(owner.group())) {
      throw Refusal.conflict(
          kind.missing(name).field(), "another group has this name. Choose another.");
    }
    change(kind, name);
  }

  /** Allows an estate or a study to follow a market, which may be new. */
  public void follow(String market) {
    if (user != null && owners.of(Kind.MARKET, checked(Kind.MARKET, market)).isEmpty()) {
      create(Kind.MARKET, market);
    }
    see(Kind.MARKET, market);
  }

  /** Refuses to let a market go that another group needs. */
  public void requireNoOtherFollower(String market) {
    if (user != null) {
      owners.requireNoOtherFollower(market, ownerOf(Kind.MARKET, market).group());
    }
  }

  /** The part of a list that the caller may see, with each item as the given function writes it. */
  public Listing.Source visible(Kind kind, Listing.Source all, Function<String, JsonNode> item) {
    User caller = user;
    return caller == null
        ? all
        : (after, limit) ->
            owners.namesFor(caller, kind, after, limit).stream()
                .map(name -> new Listing.Item(name, Json.text(item.apply(name))))
                .toList();
  }

  /** The part of a list that the caller may see. The function finds an item by its name. */
  public <T> Paged<T> visibleItems(Kind kind, Paged<T> all, Function<String, T> byName) {
    User caller = user;
    return caller == null
        ? all
        : (after, limit) ->
            owners.namesFor(caller, kind, after, limit).stream()
                .map(name -> new Paged.Entry<>(name, byName.apply(name)))
                .toList();
  }

  /** Records a change before it is made, so that none goes unrecorded. */
  public void recordChange(String kind, String name, @Nullable String group) {
    if (user != null) {
      records.add(audit.add(user, kind, name, group, call));
    }
  }

  void requireShared(Kind kind, String name) {
    if (!shares(kind, see(kind, name))) {
      throw new Refusal(
          Response.Status.FORBIDDEN,
          kind.id(),
          "belongs to another group, which opens only its prices to all");
    }
  }

  void begin(User caller, @Nullable String group, AuditRecord.Call described) {
    user = caller;
    chosenGroup = group;
    call = described;
  }

  void end(boolean refused) {
    changes.forEach(change -> owners.settle(change.kind(), change.name(), change.group()));
    if (refused) {
      records.forEach(audit::withdraw);
    }
    changes.clear();
    records.clear();
  }

  private void allow(Kind kind, String name, @Nullable String group) {
    changes.add(new Change(kind, checked(kind, name), group));
    recordChange(kind.id(), name, group);
  }

  private Owner ownerOf(Kind kind, String name) {
    return owners.of(kind, checked(kind, name)).orElseThrow(() -> kind.missing(name));
  }

  private String groupToCreateIn(User caller) {
    String group = group();
    if (caller.groups().isEmpty()) {
      throw new Refusal(
          Response.Status.FORBIDDEN,
          "group",
          "you are in no group, so nothing can be yours. Ask whoever manages your account.");
    } else if (group == null || !caller.groups().contains(group)) {
      throw new InvalidInputException(
          "group", "choose one of your groups, at the top of a page or by ?group=");
    }
    return group;
  }

  private static String checked(Kind kind, String name) {
    return Params.name(kind.missing("").field(), name);
  }
}
