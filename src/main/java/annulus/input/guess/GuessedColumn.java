package annulus.input.guess;

import java.util.List;
import java.util.Map;

/**
 * A column and what it was taken for.
 *
 * @param name as the study file and corrections name it
 * @param leftOut whether it waits for the user's word before it can have its use
 * @param cells the first few
 * @param codes those of its values that need explaining, with what they were taken to mean or empty
 * @param meanings what such a code can mean
 */
public record GuessedColumn(
    String name,
    Use use,
    boolean leftOut,
    List<String> cells,
    Map<String, String> codes,
    List<String> meanings) {}
