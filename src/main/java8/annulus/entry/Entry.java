package annulus.entry;

import java.lang.reflect.InvocationTargetException;

/**
 * The jar's entry point. It is compiled for Java 8, because a Java that cannot load the program
 * would end with a cryptic error and status 1, which means that results differ.
 */
public final class Entry {
  private static final int OLDEST_JAVA = 17;
  private static final int COULD_NOT_RUN = 3;

  private Entry() {}

  public static void main(String[] arguments) throws Throwable {
    String version = System.getProperty("java.specification.version").replace("1.8", "8");
    if (Integer.parseInt(version) < OLDEST_JAVA) {
      System.err.println(
          "annulus needs Java 17 or newer, and the one in "
              + System.getProperty("java.home")
              + " is Java "
              + version
              + ". Use the download that has its own Java, or set JAVA_HOME to a newer one.");
      System.exit(COULD_NOT_RUN);
    }
    try {
      Class.forName("annulus.cli.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
