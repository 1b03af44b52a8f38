using System.Numerics;
using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Recovers a generator from its balance equations. The coefficients of a state's equation form that state's column.
/// </summary>
internal static partial class BalanceReader
{
    private const string Form =
        "Write each state's outflow alone on the left and its inflows on the right, "
        + "as in 3v0 = v1 + 2v2 or 2v[up] = 5v[down].";
    private const int LongestEquation = 5000;

    public static ContinuousChain<T> Read<T>(string text, Func<string, T> parse)
        where T : INumberBase<T>
    {
        var lines = text.Replace('−', '-')
            .Split(['\r', '\n', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var equations = Array.ConvertAll(lines, line => ReadEquation(line, parse));
        foreach (var (name, _) in equations.CountBy(equation => equation.Outflow.State).Where(count => count.Value > 1))
        {
            throw new MarkovException($"Two equations give the outflow of {Wording.Quote(name)}. {Form}");
        }

        var states = StateSet.Declare(equations.Select(equation => equation.Outflow.State));
        foreach (
            var missing in equations
                .SelectMany(equation => equation.Inflows)
                .Where(term => !states.Contains(term.State))
        )
        {
            throw new MarkovException(
                $"There is no equation for {Wording.Quote(missing.State)}. "
                    + $"Solving can do without one equation, but recovering the rates needs them all."
            );
        }

        var rates = equations.SelectMany(
            (equation, j) => equation.Inflows.Select(term => (states.IndexOf(term.State), j, term.Factor))
        );
        var chain = new ContinuousChain<T>(states, SparseMatrix<T>.FromEntries(states.Count, rates));
        foreach (var (i, (outflow, _)) in equations.Index())
        {
            if (!Arithmetic<T>.AreEqual(outflow.Factor, chain.Exit(i), outflow.Factor))
            {
                throw new MarkovException(
                    $"In {Wording.Quote(lines[i])}, {Wording.Quote(outflow.State)} is left at rate "
                        + $"{Decimals.InMessage(outflow.Factor)}, "
                        + $"but the other equations receive {Decimals.InMessage(chain.Exit(i))} from it. "
                        + $"Check the coefficients, and do not divide an equation through: they are the rates."
                );
            }
        }

        return chain;
    }

    private static (Term<T> Outflow, List<Term<T>> Inflows) ReadEquation<T>(string line, Func<string, T> parse)
        where T : INumberBase<T>
    {
        if (line.Length > LongestEquation)
        {
            throw new MarkovException(
                $"{Wording.Quote(line)} is past the limit of {Wording.Count(LongestEquation, "character")}. "
                    + $"Give the arrows to Chain.Continuous instead."
            );
        }

        if (
            line.Split('=', StringSplitOptions.TrimEntries) is not [{ Length: > 0 } leftText, { Length: > 0 } rightText]
        )
        {
            throw new MarkovException($"{Wording.Quote(line)} needs two sides and one = sign. {Form}");
        }

        if (rightText == "1" || leftText == "1")
        {
            throw new MarkovException(
                $"{Wording.Quote(line)} says that the shares add up to 1, which holds no rates. Leave it out."
            );
        }

        var (left, right) = (ReadSide(leftText, line, parse), ReadSide(rightText, line, parse));
        if (right.Count == 0 && left.FindAll(term => term.IsSubtracted) is [var own])
        {
            (left, right) = ([own with { IsSubtracted = false }], left.FindAll(term => !term.IsSubtracted));
        }

        return
            left is [{ IsSubtracted: false } outflow]
            && right.TrueForAll(term => !term.IsSubtracted && term.State != outflow.State)
            ? (outflow, right)
            : throw new MarkovException(
                $"It is not clear which state {Wording.Quote(line)} balances. "
                    + $"{Form} A state that is never left has the outflow 0v2."
            );
    }

    private static List<Term<T>> ReadSide<T>(string side, string line, Func<string, T> parse)
        where T : INumberBase<T>
    {
        List<Term<T>> terms = [];
        for (var place = 0; side != "0" && place < side.Length; )
        {
            var match = TermPattern().Match(side, place);
            if (!match.Success)
            {
                throw new MarkovException(
                    $"In {Wording.Quote(line)}, {Wording.Quote(side[place..].Trim())} is not a rate times "
                        + $"an unknown. {Form}"
                );
            }

            var factor = match.Groups["factor"].Value.Trim().TrimEnd('*', '·').Trim();
            var name = match.Groups["digits"].Success
                ? PlainLetters.Of(match.Groups["digits"].Value)
                : match.Groups["name"].Value.Trim();
            terms.Add(
                new(
                    State.NameOf(name),
                    factor.Length == 0 ? T.One : ReadFactor(factor, line, parse),
                    match.Groups["sign"].Value == "-"
                )
            );
            place += match.Length;
        }

        return terms;
    }

    private static T ReadFactor<T>(string text, string line, Func<string, T> parse)
    {
        try
        {
            return parse(text is ['(', .. var inner, ')'] && Fraction.TryParse(inner, out _) ? inner : text);
        }
        catch (MarkovException error)
        {
            throw new MarkovException($"In {Wording.Quote(line)}: {error.Message}", error);
        }
    }

    // A sum inside a factor needs parentheses, so that "λ + μ v1" is not read as (λ + μ)v1.
    [GeneratedRegex(
        @"\G\s*(?<sign>[+-]?)(?<factor>(?:\([^()]*\)|(?<=[0-9][eE])[+-]|[^()+-])*?)"
            + @"[vπ](?:(?<digits>[0-9₀-₉]+)|_(?<name>\w+)|\[(?<name>[^\]]+)\])\s*(?=[+-]|\z)"
    )]
    private static partial Regex TermPattern();

    private sealed record Term<T>(string State, T Factor, bool IsSubtracted);
}
