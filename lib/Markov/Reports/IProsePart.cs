namespace Markov;

/// <summary>A value that stands in a sentence as words, where any other would be typeset as mathematics.</summary>
internal interface IProsePart
{
    /// <summary>What goes into <see cref="Prose.Parts"/>.</summary>
    object InProse();
}
