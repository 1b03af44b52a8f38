using System.Collections.Concurrent;

namespace Markov.Checks;

/// <summary>Finds doc comments in the XML that the compiler writes beside each assembly.</summary>
/// <param name="read">Gives that XML by the assembly's name, or null. It may come from a disk or anywhere else.</param>
internal sealed class DocLibrary(Func<string, string?> read)
{
    private const int LongestInheritance = 8;

    private readonly ConcurrentDictionary<string, string> texts = new();

    /// <summary>The one that help is read from. A host without a disk puts its own here.</summary>
    public static DocLibrary Shared { get; set; } = new(DocFiles.Read);

    /// <summary>The comment of a type or a member, with whatever it inherits.</summary>
    /// <param name="places">Where its own comment is, then those of the members that it overrides or implements.</param>
    public DocComment Find(params IReadOnlyList<DocPlace> places)
    {
        if (places is not [var own, ..])
        {
            return DocComment.None;
        }

        var comment = WithNamedInheritance(own, LongestInheritance);
        return comment.Summary.Length > 0 ? comment : comment.Over(Find([.. places.Skip(1)]));
    }

    private DocComment WithNamedInheritance(DocPlace place, int stepsLeft)
    {
        var comment = Own(place);
        return comment.InheritedId is { } id && stepsLeft > 0
            ? comment.Over(WithNamedInheritance(place with { Id = id }, stepsLeft - 1))
            : comment;
    }

    // A file runs to megabytes, and only the wanted comment is parsed.
    private DocComment Own(DocPlace place)
    {
        var text = texts.GetOrAdd(place.Assembly, assembly => read(assembly) ?? "");
        var opening = $"<member name=\"{place.Id}\">";
        var start = text.IndexOf(opening, StringComparison.Ordinal);
        var end = start < 0 ? -1 : text.IndexOf("</member>", start, StringComparison.Ordinal);
        return end < 0 ? DocComment.None : DocComment.Parse(text[(start + opening.Length)..end]);
    }
}

/// <summary>Where a doc comment is.</summary>
/// <param name="Assembly">The assembly's simple name.</param>
/// <param name="Id">The compiler's name for the member, such as <c>T:Markov.State</c>.</param>
internal sealed record DocPlace(string Assembly, string Id);
