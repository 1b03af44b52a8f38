namespace Markov.Checks;

/// <summary>Tries several ways to read one response. What is tried depends on its form, never on the right answer.</summary>
internal static class Attempts
{
    /// <summary>The first reading that works. Null if every way found another form.</summary>
    /// <exception cref="ShapeException">None worked, and this is the first fault that was found.</exception>
    public static Reading? First<T>(IEnumerable<T> ways, Func<T, Reading?> read)
    {
        ShapeException? first = null;
        foreach (var way in ways)
        {
            try
            {
                if (read(way) is { } reading)
                {
                    return reading;
                }
            }
            catch (ShapeException fault) when (fault is not TwoMeaningsException)
            {
                first ??= fault;
            }
        }

        return first is null ? null : throw first;
    }

    public static Reading? OrNull(Func<Reading?> read)
    {
        try
        {
            return read();
        }
        catch (ShapeException)
        {
            return null;
        }
    }
}

/// <summary>A response that can be read in two ways, so that no further way is to be tried.</summary>
internal sealed class TwoMeaningsException(string message) : ShapeException(message);
