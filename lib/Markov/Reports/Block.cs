namespace Markov;

/// <summary>One part of a <see cref="Report"/>.</summary>
internal abstract record Block
{
    public static implicit operator Phrase(Block block) => Phrase.Of([block]);

    public sealed record Heading(Prose Text) : Block;

    public sealed record Paragraph(Prose Text) : Block;

    /// <summary>A remark in small print, or a warning that stands out.</summary>
    public sealed record Note(Prose Text, bool IsWarning = false) : Block;

    /// <summary>Displayed mathematics, one formula per line.</summary>
    public sealed record Equations(params Formula[] Lines) : Block;

    /// <summary>C# source, whose lines and spaces are kept.</summary>
    public sealed record Code(string Source) : Block;
}
