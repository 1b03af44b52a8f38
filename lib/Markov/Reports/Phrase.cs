using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// A paragraph as an author writes it: a string, interpolated or not, with mathematics between dollar signs, as in
/// <c>$"The mean is $1/(1 - p) = {mean}$."</c> Mathematics alone is displayed, one equation per pair of signs. What a
/// hole holds is never read as notation, so a user's text belongs in a hole. A result stands for itself.
/// </summary>
[InterpolatedStringHandler]
public sealed class Phrase
{
    private const char Dollar = '$';

    // Characters of the literal text, and the values of the holes between them.
    private readonly List<object> items;
    private IEnumerable<Block>? ready;

    /// <summary>Called by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase(int literalLength, int formattedCount) => items = new(literalLength + formattedCount);

    /// <summary>Words, with mathematics between dollar signs.</summary>
    public static implicit operator Phrase(string? text)
    {
        var phrase = new Phrase(0, 0);
        phrase.AppendLiteral(text ?? "");
        return phrase;
    }

    /// <summary>A result, shown whole.</summary>
    public static implicit operator Phrase(Result result) => Of(result.Describe());

    /// <summary>Called by the compiler for the text between holes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text) => items.AddRange(text.Cast<object>());

    /// <summary>Called by the compiler for a hole.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value, string? format = null) =>
        items.AddRange(
            value switch
            {
                null => [""],
                Phrase inner => inner.items,
                char letter => [letter.ToString()],
                IFormattable number when format is not null => [number.ToString(format, CultureInfo.InvariantCulture)],
                _ => [value],
            }
        );

    /// <summary>The phrase as plain text.</summary>
    public override string ToString() => items is [Formula only] ? only.ToString() : PlainWriter.Write(ToBlocks());

    internal static Phrase Of(IEnumerable<Block> blocks) => new(0, 0) { ready = blocks };

    /// <summary>A formula that is displayed when it stands alone, and may also fill a hole.</summary>
    internal static Phrase Of(Formula formula) =>
        new(0, 1) { items = { formula }, ready = [new Block.Equations(formula)] };

    /// <summary>This phrase, unless it has one of the <see cref="PhraseSlips"/>.</summary>
    internal Phrase Proofread()
    {
        if (ready is null)
        {
            PhraseSlips.RefuseInSentence(items, Runs());
        }

        return this;
    }

    /// <summary>The whole text as one formula, unless it has one of the <see cref="PhraseSlips"/>.</summary>
    internal Formula ToProofreadFormula()
    {
        PhraseSlips.RefuseInFormula(items);
        return ToFormula();
    }

    /// <summary>The whole text as one formula; it needs no dollar signs.</summary>
    internal Formula ToFormula() => MathNotation.Parse([.. Runs().SelectMany(run => run)]);

    internal Prose ToProse()
    {
        var prose = new Prose(0, 0);
        foreach (var (i, run) in Runs().Index())
        {
            foreach (var part in IsMathematics(i) ? [MathNotation.Parse(run)] : Words(run))
            {
                prose.AppendFormatted(part);
            }
        }

        return prose;
    }

    internal IEnumerable<Block> ToBlocks()
    {
        if (ready is not null)
        {
            return ready;
        }

        var runs = Runs();
        var formulas = runs.Where((_, i) => IsMathematics(i)).ToList();
        var words = runs.Where((_, i) => !IsMathematics(i)).SelectMany(run => run);
        return formulas.Count > 0 && words.All(item => item is ' ' or '\n' or '\r')
            ? [new Block.Equations([.. formulas.Select(MathNotation.Parse)])]
            : [new Block.Paragraph(ToProse())];
    }

    private static bool IsMathematics(int run) => run % 2 == 1;

    private static IEnumerable<object> Words(List<object> run)
    {
        for (var i = 0; i < run.Count; i++)
        {
            var letters = string.Concat(run.Skip(i).TakeWhile(item => item is char));
            yield return letters.Length > 0 ? letters.ReplaceLineEndings(" ") : InsertedValue.InSentence(run[i]);
            i += Math.Max(0, letters.Length - 1);
        }
    }

    // Words and mathematics in turn, words first.
    private List<List<object>> Runs()
    {
        if (items.Count == 0 && ready is not null)
        {
            throw new MarkovException(
                "A table or a result cannot stand where a sentence is wanted. Show it as a step of a solution."
            );
        }

        List<List<object>> runs =
        [
            [],
        ];
        foreach (var item in items)
        {
            if (item is Dollar)
            {
                runs.Add([]);
            }
            else
            {
                runs[^1].Add(item);
            }
        }

        return IsMathematics(runs.Count - 1) ? throw PhraseSlips.UnclosedDollar(items) : runs;
    }
}
