using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// A sentence with mathematics in it, written as an interpolated string. A hole that holds a string stays text,
/// a state stays a state, and a number or formula is typeset.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Prose(int literalLength, int formattedCount)
{
    private readonly List<object> parts = new(literalLength == 0 ? formattedCount : (2 * formattedCount) + 1);

    /// <summary>Each is a <see cref="string"/>, a <see cref="State"/> or a <see cref="Formula"/>.</summary>
    public IReadOnlyList<object> Parts => parts;

    public static implicit operator Prose(string text) => new(text.Length, 0) { parts = { text } };

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted(object value) =>
        parts.AddRange(
            value switch
            {
                Prose prose => prose.parts,
                string => [value],
                IProsePart words => [words.InProse()],
                _ => [Formula.Of(value)],
            }
        );

    public override string ToString() => string.Concat(parts);
}
