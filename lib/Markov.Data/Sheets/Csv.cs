namespace Markov.Data;

/// <summary>Reads tables of records, such as a log with one observation per row.</summary>
public static class Csv
{
    /// <summary>Reads a table from a file. The separator, the encoding and the style of the numbers are found from the file itself.</summary>
    /// <param name="path">The file. In a notebook, a relative path starts from the notebook's folder.</param>
    /// <exception cref="MarkovException">The file is missing or holds no table.</exception>
    public static Sheet Read(string path)
    {
        var file = TextFile.At(path, new ReadOptions());
        var separator = Delimited.Detect(file.Lines());
        return new Sheet(Delimited.Split(file.Lines(), separator).Where(row => !row.IsBlank), separator);
    }
}
