namespace Markov.Data;

/// <summary>Reads tables of records, such as a log with one observation per row.</summary>
public static class Csv
{
    /// <summary>
    /// Reads a table from CSV, TSV, aligned text, Markdown, xlsx or JSON. The format, the encoding and the style of the
    /// numbers are found from the file itself. A large text file stays on the disk, and is read again whenever it is
    /// used.
    /// </summary>
    /// <param name="path">The file. In a notebook, a relative path starts from the notebook's folder.</param>
    /// <param name="header">
    /// Whether the first row names the columns. By default, that is judged from the rows below it.
    /// </param>
    /// <param name="worksheet">The sheet to read, in a workbook that has several.</param>
    /// <param name="encoding">
    /// The encoding of a text file that is not Unicode or Western European, such as "windows-1250".
    /// </param>
    /// <exception cref="MarkovException">The file is missing or holds no table.</exception>
    public static Sheet Read(string path, bool? header = null, string? worksheet = null, string? encoding = null) =>
        new(new RowSource(TextFile.At(path, new(worksheet, encoding))), header);

    /// <summary>Reads a pasted table, as <see cref="Read"/> reads a file.</summary>
    /// <param name="text">The table.</param>
    /// <param name="header">
    /// Whether the first row names the columns. By default, that is judged from the rows below it.
    /// </param>
    /// <exception cref="MarkovException">The text holds no table.</exception>
    public static Sheet Parse(string text, bool? header = null) => new(new RowSource(TextFile.Of(text, new())), header);
}
