using System.Numerics;

namespace Markov;

/// <summary>
/// The one reader of matrices, whether typed, pasted or from a file. Text is split into cells
/// (<see cref="TableText"/>), the cells are told apart as names and entries (<see cref="MatrixLayout"/>), and the
/// entries are read (<see cref="NumberStyle"/>).
/// </summary>
internal static class TypedTable
{
    public const int MostCharacters = 50_000_000;

    /// <summary>The matrix as it is written: a blank is 0, on the diagonal too.</summary>
    public static (StateSet States, SparseMatrix<T> Entries) Read<T>(string text, IEnumerable<object>? states)
        where T : INumberBase<T>
    {
        var matrix = Parse<T>(text, states);
        return (matrix.States, matrix.Entries);
    }

    /// <summary>The matrix with its notes, ready to be made into a chain of either kind.</summary>
    public static WrittenMatrix<T> Parse<T>(string text, IEnumerable<object>? states)
        where T : INumberBase<T> => new(Find(text, ContentOf<T>()), states);

    public static TableContent ContentOf<T>() =>
        typeof(T) == typeof(Symbolic) ? TableContent.Symbols : TableContent.Numbers;

    public static MatrixCells Find(string text, TableContent content) =>
        text.Length <= MostCharacters ? Find(TableText.Readings(text, content), content) : throw TooLong();

    /// <summary>
    /// Of the ways to split one text, the one that makes a matrix and skips the fewest lines. If none does, the fault
    /// in the likeliest is reported.
    /// </summary>
    public static MatrixCells Find(IEnumerable<Grid> readings, TableContent content)
    {
        MatrixCells? best = null;
        MarkovException? fault = null;
        foreach (var grid in readings)
        {
            try
            {
                var found = MatrixLayout.Find(grid, content);
                if (found is { Size: 1, Skipped: > 0 } && fault is not null)
                {
                    // One number among lines that were passed over is no second opinion on a faulty table.
                    continue;
                }

                best = best is null || found.Skipped < best.Skipped ? found : best;
                if (found.Skipped == 0 || grid.Separator != Delimited.Spaces)
                {
                    break;
                }
            }
            catch (MarkovException error)
            {
                fault ??= error;
            }
        }

        return best ?? throw fault ?? MatrixLayout.Empty();
    }

    public static MarkovException TooLong() =>
        new(
            $"This is past the limit of {Wording.Whole(MostCharacters / 1_000_000)} MB for a matrix. "
                + $"Write a large chain as a list of arrows (from, to, value), "
                + $"or in Matrix Market coordinates to be read as doubles; if this is a log, fit it instead."
        );
}

/// <summary>What the entries of a table are expected to be.</summary>
internal enum TableContent
{
    Numbers,
    Counts,
    Symbols,
}

/// <summary>One way of splitting a text into cells.</summary>
/// <param name="Rows">The rows, blank ones included.</param>
/// <param name="Separator">What separated the cells.</param>
/// <param name="IsBare">Whether the notation has no place for names or titles, so that every cell is an entry.</param>
internal sealed record Grid(List<TextRow> Rows, char Separator, bool IsBare = false);
