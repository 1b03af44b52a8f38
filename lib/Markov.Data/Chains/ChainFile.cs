using System.Numerics;

namespace Markov.Data;

/// <summary>
/// Reads and saves chains. A file may hold a matrix or a list of arrows, as CSV, TSV, aligned text, xlsx, JSON, Matrix
/// Market, Markdown, LaTeX, MATLAB or NumPy text. The format is found from what the file holds, not from its name.
/// </summary>
public static class ChainFile
{
    /// <summary>
    /// Reads a chain of either kind, exactly: rows that sum to 1 make it discrete, and rows that sum to 0 continuous.
    /// </summary>
    /// <param name="path">The file. In a notebook, a relative path starts from the notebook's folder.</param>
    /// <param name="byColumns">Whether each column, and not each row, belongs to the state being left.</param>
    /// <param name="normalize">
    /// Whether to mend rounded rows: P's are divided by their sums, and Q's diagonal is worked out. The chain's notes
    /// say what changed.
    /// </param>
    /// <param name="worksheet">The sheet to read, in a workbook that has several.</param>
    /// <param name="encoding">
    /// The encoding of a text file that is not Unicode or Western European, such as "windows-1250".
    /// </param>
    /// <exception cref="MarkovException">The file is missing, faulty or ambiguous.</exception>
    public static Chain<Fraction> Read(
        string path,
        bool byColumns = false,
        bool normalize = false,
        string? worksheet = null,
        string? encoding = null
    ) =>
        Matrix<Fraction>(path, worksheet, encoding)
            .ToChain(Options(byColumns, normalize), Options(byColumns, normalize));

    /// <summary>Reads a transition matrix, exactly.</summary>
    /// <inheritdoc cref="Read"/>
    public static DiscreteChain<Fraction> ReadDiscrete(
        string path,
        bool byColumns = false,
        bool normalize = false,
        string? worksheet = null,
        string? encoding = null
    ) => ReadDiscrete<Fraction>(path, byColumns, normalize, worksheet, encoding);

    /// <summary>Reads a transition matrix as doubles, for a large chain, or as symbols.</summary>
    /// <inheritdoc cref="Read"/>
    public static DiscreteChain<T> ReadDiscrete<T>(
        string path,
        bool byColumns = false,
        bool normalize = false,
        string? worksheet = null,
        string? encoding = null
    )
        where T : INumberBase<T> => Matrix<T>(path, worksheet, encoding).ToDiscrete(Options(byColumns, normalize));

    /// <summary>Reads a generator, exactly. Its diagonal may be blank.</summary>
    /// <inheritdoc cref="Read"/>
    public static ContinuousChain<Fraction> ReadContinuous(
        string path,
        bool byColumns = false,
        bool normalize = false,
        string? worksheet = null,
        string? encoding = null
    ) => ReadContinuous<Fraction>(path, byColumns, normalize, worksheet, encoding);

    /// <summary>Reads a generator as doubles, for a large chain, or as symbols.</summary>
    /// <inheritdoc cref="Read"/>
    public static ContinuousChain<T> ReadContinuous<T>(
        string path,
        bool byColumns = false,
        bool normalize = false,
        string? worksheet = null,
        string? encoding = null
    )
        where T : INumberBase<T> => Matrix<T>(path, worksheet, encoding).ToContinuous(Options(byColumns, normalize));

    /// <summary>Reads a table of transition counts, and estimates the chain from it.</summary>
    /// <param name="path">The file. In a notebook, a relative path starts from the notebook's folder.</param>
    /// <param name="worksheet">The sheet to read, in a workbook that has several.</param>
    /// <param name="encoding">
    /// The encoding of a text file that is not Unicode or Western European, such as "windows-1250".
    /// </param>
    /// <exception cref="MarkovException">The file is missing, faulty or ambiguous.</exception>
    public static Estimate ReadCounts(string path, string? worksheet = null, string? encoding = null) =>
        ReadCounts(TextFile.At(path, new(worksheet, encoding)));

    /// <summary>
    /// Saves a chain in the format that the extension names: .csv, .json, .mtx (Matrix Market), .tex or .dot
    /// (Graphviz).
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="overwrite">Whether to replace a file that is there already and holds something else.</param>
    /// <exception cref="MarkovException">The extension is unknown, or the file exists or cannot be written.</exception>
    public static void Save<T>(this Chain<T> chain, string path, bool overwrite = false)
        where T : INumberBase<T> => ChainWriter.Save(chain, path, overwrite);

    internal static Estimate ReadCounts(TextFile file) =>
        new WrittenMatrix<Fraction>(Find(file, TableContent.Counts), null, areCounts: true).ToEstimate();

    internal static MatrixCells Find(TextFile file, TableContent content)
    {
        if (file.Length > TypedTable.MostCharacters)
        {
            throw TypedTable.TooLong();
        }

        if (file.IsWorkbook)
        {
            return MatrixLayout.Find(new(Workbook.Rows(file), Workbook.Separator), content) with { IsFile = true };
        }

        var found = FindInText(string.Join('\n', file.Lines()), content);
        return found with { IsFile = true, Notes = [.. file.Notes, .. found.Notes] };
    }

    private static MatrixCells FindInText(string text, TableContent content)
    {
        var trimmed = text.AsSpan().Trim();
        if (trimmed.StartsWith(MatrixMarket.Banner, StringComparison.OrdinalIgnoreCase))
        {
            return MatrixMarket.Find(Delimited.Lines(text));
        }

        // Without quotation marks, a list in brackets may as well be MATLAB's or NumPy's.
        var isJsonList = trimmed is ['[', .., ']'] && trimmed.Contains('"');
        return JsonItem.HasObjects(text) || isJsonList
            ? ChainJson.Find(JsonItem.Parse(text), content)
            : TypedTable.Find(text, content);
    }

    private static MatrixOptions Options(bool byColumns, bool normalize) =>
        MatrixOptions.FromArguments(byColumns, normalize) with
        {
            ContinuousOption = "ChainFile.ReadContinuous",
        };

    private static WrittenMatrix<T> Matrix<T>(string path, string? worksheet, string? encoding)
        where T : INumberBase<T>
    {
        Arithmetic<T>.RequireSupported();
        var file = TextFile.At(path, new(worksheet, encoding));
        return new(
            (Arithmetic<T>.IsExact ? null : LargeMatrixMarket.Find(file)) ?? Find(file, TypedTable.ContentOf<T>()),
            null
        );
    }
}
