using System.Text;
using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>A small lesson to start from: a notebook, and its questions in a file beside it.</summary>
internal static partial class StarterLesson
{
    private const int LongestName = 40;

    /// <summary>Writes both files, or neither.</summary>
    /// <returns>The path of the questions.</returns>
    /// <exception cref="HostingException">The path is no notebook's, or one of the files exists.</exception>
    public static string Write(string path)
    {
        _ = NotebookFile.IsIpynb(path);

        // Only letters and digits are kept, so the name is plain text in C#, in Markdown and in a directive.
        string[] words = [.. Word().Matches(Path.GetFileNameWithoutExtension(path)).Select(word => word.Value)];
        var name = NameFrom(words);
        var questions = Path.Combine(Path.GetDirectoryName(path) ?? "", $"{name}.questions.csx");
        if (Array.Find([path, questions], Path.Exists) is { } taken)
        {
            throw new HostingException($"{taken} exists, and was left as it is. Give the notebook another name.");
        }

        var title = words.Length == 0 ? name : string.Join(' ', words);
        string Filled(string resource) =>
            Resource
                .Text(resource)
                .Replace("{name}", name, StringComparison.Ordinal)
                .Replace("{title}", char.ToUpperInvariant(title[0]) + title[1..], StringComparison.Ordinal);

        AtomicFile.Write(questions, Encoding.UTF8.GetBytes(Filled("starter.questions.csx")), overwrite: false);
        try
        {
            NotebookFile.Write(path, Dib.Parse(Filled("starter.dib")));
        }
        catch
        {
            File.Delete(questions);
            throw;
        }

        return questions;
    }

    private static string NameFrom(string[] words)
    {
        var plain = words.Select(word => string.Concat(word.Where(char.IsLetterOrDigit)));
        var name = string.Concat(string.Join('-', plain).Take(LongestName)).Trim('-').ToLowerInvariant();
        return name.Length > 0 ? name : "lesson";
    }

    [GeneratedRegex(@"[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*")]
    private static partial Regex Word();
}
