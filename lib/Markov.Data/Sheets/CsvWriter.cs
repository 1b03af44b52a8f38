using System.Buffers;
using System.Text;

namespace Markov.Data;

/// <summary>Writes CSV in which a user's text stays text, and stays in one field.</summary>
internal static class CsvWriter
{
    private const string ByteOrderMark = "\uFEFF";

    // Every separator counts, not only the file's own, since a reader has to guess which that is.
    private static readonly SearchValues<char> FieldEnds = SearchValues.Create(",;\t\"\r\n");

    /// <summary>The text of a file.</summary>
    /// <param name="rows">Numbers, and fields from <see cref="Text"/> or <see cref="StateName"/>.</param>
    /// <param name="separator">What stands between two fields.</param>
    /// <param name="withByteOrderMark">
    /// Without one, Excel reads UTF-8 as a Windows code page. By default there is one unless the text is ASCII.
    /// </param>
    public static string Join(IEnumerable<IEnumerable<string>> rows, char separator, bool? withByteOrderMark = null)
    {
        var text = string.Concat(rows.Select(row => string.Join(separator, row) + "\n"));
        var needsByteOrderMark = withByteOrderMark ?? !Ascii.IsValid(text);
        return needsByteOrderMark ? ByteOrderMark + text : text;
    }

    /// <summary>A field of a record, quoted only if it must be, so a platform's export comes back as it was.</summary>
    public static string Text(string text)
    {
        var guarded = FormulaGuard.Add(text);
        return guarded.AsSpan().ContainsAny(FieldEnds) ? Quoted(guarded) : guarded;
    }

    /// <summary>A label of a matrix, whose reader also splits at spaces and bars, so more is quoted.</summary>
    public static string StateName(string name)
    {
        var guarded = Labels.Guard(name);
        return guarded.All(char.IsLetterOrDigit) ? guarded : Quoted(guarded);
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
