using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>An author's recipe for the inputs of a programming task.</summary>
internal sealed class InputGenerator
{
    public const int UsualCount = 40;

    private const int MostInputs = 500;
    private const int Attempts = 40;

    // Past the seeds of the inputs that are tried.
    private const long FirstSpareSeed = MostInputs * Attempts;

    // Gives null for an input that the author's condition refuses.
    private readonly Func<InputDraw, object[]?> recipe;
    private readonly Lazy<object[][]> inputs;

    private InputGenerator(Func<InputDraw, object[]?> recipe, int count) =>
        (this.recipe, inputs) = (recipe, new(() => Generate(count)));

    /// <summary>The different inputs on which a student's function is tried.</summary>
    public IReadOnlyList<object[]> Inputs => inputs.Value;

    public static InputGenerator Of<T>(Func<InputDraw, T> input, Func<T, bool>? where, int count)
    {
        if (count is < 1 or > MostInputs)
        {
            throw new MarkovException(
                $"GeneratedInputs makes from 1 to {MostInputs} inputs, not {Wording.Whole(count)}."
            );
        }

        return new(draw => input(draw) is var made && where?.Invoke(made) != false ? ArgumentsOf(made) : null, count);
    }

    /// <summary>A tuple stands for several arguments.</summary>
    public static object[] ArgumentsOf(object? input) =>
        input is ITuple tuple ? [.. Enumerable.Range(0, tuple.Length).Select(i => tuple[i]!)] : [input!];

    /// <summary>Further inputs, from other seeds and with all sizes equally likely. Some may be alike.</summary>
    public IEnumerable<object[]> Spare(int draws) =>
        Enumerable
            .Range(0, draws)
            .Select(number => recipe(new(FirstSpareSeed + number, (draw, least, most) => draw.Between(least, most))))
            .OfType<object[]>();

    // The ceiling rises slowly at first, so that there are many inputs small enough to follow by hand.
    private static InputDraw.SizeRule Growing(int place, int count) =>
        (draw, least, most) =>
        {
            var rise = (long)(most - least) * place * place / count / count;
            var ceiling = (int)Math.Min(most, least + rise + Math.Min(place, 2));
            return Math.Max(draw.Between(least, ceiling), draw.Between(least, ceiling));
        };

    private object[][] Generate(int count)
    {
        var seen = new HashSet<string>();
        bool IsNew(object[]? input) => input is not null && seen.Add(InputText.Arguments(input));

        object[][] found =
        [
            .. Enumerable
                .Range(0, count)
                .Select(place => Candidates(place, count).FirstOrDefault(IsNew))
                .OfType<object[]>(),
        ];
        return found.Length > 0
            ? found
            : throw new MarkovException(
                $"The condition `where` of GeneratedInputs refused all of {Wording.Count(count * Attempts, "input")}. "
                    + "Loosen it, or draw inputs that meet it."
            );
    }

    private IEnumerable<object[]?> Candidates(int place, int count)
    {
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            // The last input has the largest sizes, unless the author's condition keeps refusing those.
            var isLargest = place == count - 1 && attempt < Attempts / 2;
            var sizes = isLargest ? (_, _, most) => most : Growing(place, count);
            yield return recipe(new((place * Attempts) + attempt, sizes));
        }
    }
}
