using System.Text.RegularExpressions;

namespace Markov.Exercises.Tests;

/// <summary>What must hold for every question, whoever wrote it.</summary>
internal static partial class Audit
{
    public static Judgement Judge(Question question, object answer) =>
        question.Key.Judge(question.Take(answer, Timeout.InfiniteTimeSpan));

    /// <summary>The right answer with one part changed, for each part in turn.</summary>
    public static IEnumerable<Response> Perturbed(Question question) =>
        Variants(question.Key.Answer, question.Key.Tolerance)
            .Select(variant =>
                question.Options.Inputs is null ? variant : new Response.Calls(((Response.Items)variant).Values)
            );

    /// <summary>
    /// The spellings of the answer that occur in a text. Yes, no, names and the numbers 0, 1 and 2 are too common to
    /// tell.
    /// </summary>
    public static IEnumerable<string> Leaks(Question question, string text) =>
        question.Key.Answer is var answer
        && Holds(text, answer)
        && answer.ToString().Any(letter => !"012[](), ".Contains(letter))
            ? [$"{answer} in \"{text}\""]
            : [];

    /// <summary>Whether every part of an answer is somewhere in a text.</summary>
    public static bool Holds(string text, Response answer, bool withNames = false)
    {
        var numbers = Number().Matches(text).Select(match => match.Value).ToList();
        bool Occurs(Response part) =>
            part switch
            {
                Response.Number value => numbers.Any(number =>
                    Fraction.TryParse(number, out var read)
                    && new Tolerance().Accepts(
                        new Response.Number(read, number.Contains('/') ? NumberForm.Fraction : NumberForm.Decimal),
                        value
                    )
                ),
                Response.Expression formula => formula.Source.Length > 3
                    && Squeezed(text).Contains(Squeezed(formula.Source), StringComparison.Ordinal),
                Response.Items list => list.Values.Count > 0 && list.Values.All(Occurs),
                Response.Text name => withNames && text.Contains(name.Value, StringComparison.Ordinal),
                _ => false,
            };

        return Occurs(answer);
    }

    private static string Squeezed(string text) => text.Replace(" ", "", StringComparison.Ordinal);

    private static IEnumerable<Response> Variants(Response answer, Tolerance tolerance) =>
        answer switch
        {
            Response.Number number =>
            [
                number with
                {
                    Value =
                        number.Value
                        + (Fraction.Abs(number.Value) / 40)
                        + (Fraction)(2 * tolerance.Margin ?? 0)
                        + (number.Value.Sign == 0 ? Frac(1, 100) : 0),
                },
            ],
            Response.Expression formula => [new Response.Expression($"({formula.Source}) * 41/40")],
            Response.Flag flag => [new Response.Flag(!flag.Value)],
            Response.Text text => [new Response.Text(text.Value + "x")],
            Response.Items { Values: [] } => [new Response.Items([new Response.Text("x")])],
            Response.Items list => list
                .Values.Take(10)
                .SelectMany(
                    (value, i) =>
                        Variants(value, tolerance)
                            .Take(3)
                            .Select(variant =>
                                list with
                                {
                                    Values = [.. list.Values.Take(i), variant, .. list.Values.Skip(i + 1)],
                                }
                            )
                ),
            _ => [new Response.Number(1000, NumberForm.Whole)],
        };

    [GeneratedRegex(@"[−-]?\d+(\.\d+)?(/\d+|e-?\d+|%)?")]
    private static partial Regex Number();
}
