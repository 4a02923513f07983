package org.quenda.results.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what kind of thing the path parameter "name" names in a class's routes. {@link Gate} lets
 * only the group that owns it call them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface About {
  Kind value();

  /** Whether the routes are closed to other groups even for a market that is open to all. */
  boolean membersOnly() default false;
}
