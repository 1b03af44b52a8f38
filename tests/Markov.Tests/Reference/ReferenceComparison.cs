using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Markov.Tests;

/// <summary>
/// Compares what a handler gave with the sheet: exactly where both sides are exact, and always by value.
/// </summary>
internal sealed partial class ReferenceComparison(ReferenceCase result, string handler)
{
    /// <summary>
    /// Whether a number that the sheet has as a fraction or a rational function came in a weaker form.
    /// </summary>
    public bool MissedExact { get; private set; }

    public void Check(object actual) => Check(actual, result.Expected.Value, result.Expected.Exact, handler);

    private static object Unwrap(object actual) =>
        actual switch
        {
            Extended<double> mean => mean.ToDouble(),
            Extended<Fraction> mean => mean.IsInfinite ? double.PositiveInfinity : (object)mean.Value,
            Extended<Symbolic> mean => mean.IsInfinite ? double.PositiveInfinity : (object)mean.Value,
            SpectralValue<double> value => value.ToDouble(),
            SpectralValue<Fraction> value => value.IsExact ? value.Exact : (object)value.ToDouble(),
            SpectralValue<Symbolic> value => value.IsExact ? value.Exact : (object)value.ToDouble(),
            int or long => Fraction.Parse(Convert.ToString(actual, CultureInfo.InvariantCulture)),
            State state => state.Name,
            Array { Rank: 2 } table => table.Cast<object>().Chunk(table.GetLength(1)),
            Result and not IEnumerable when actual.GetType().GetMethod("ToArray") is { } toArray => Unwrap(
                toArray.Invoke(actual, null)
            ),
            _ => actual,
        };

    [GeneratedRegex(@"\b[tn]\b")]
    private static partial Regex TimeOrSteps();

    private static bool IsRational(string exact) =>
        exact is not null && !new[] { "exp", "log", "sqrt", "erf" }.Any(exact.Contains);

    private void Check(object given, JsonNode value, JsonNode exact, string place)
    {
        var actual = Unwrap(given);
        void Require(bool holds) =>
            Assert.True(
                holds,
                $"{place}: expected {exact?.ToString() ?? value?.ToString() ?? "null"}, but got {actual ?? "null"}."
            );
        switch (value?.GetValueKind())
        {
            case null:
                Require(exact?.ToString() == "inf" ? actual is double.PositiveInfinity : actual is null);
                break;
            case JsonValueKind.Array:
                var items = Assert.IsAssignableFrom<IEnumerable>(actual).Cast<object>().ToList();
                Require(items.Count == value.AsArray().Count);
                foreach (var (i, item) in items.Index())
                {
                    Check(item, value[i], exact?[i], $"{place}[{i}]");
                }

                break;
            case JsonValueKind.Number:
                Require(IsRightNumber(actual, (double)value, (string)exact));
                break;
            case JsonValueKind.String:
                Require(Equals(actual, (string)value));
                break;
            default:
                Require(Equals(actual, (bool)value));
                break;
        }
    }

    private bool IsRightNumber(object actual, double value, string exact)
    {
        var number = actual switch
        {
            double rounded => rounded,
            Fraction fraction => fraction.ToDouble(),
            Symbolic symbolic => result.Evaluate(result.AtArguments(symbolic)).ToDouble(),
            _ => double.NaN,
        };
        var isClose = Math.Abs(number - value) <= Math.Max(1e-9 * Math.Abs(value), 1e-12);
        if (!IsRational(exact))
        {
            return isClose;
        }

        var formula = Symbolic.Parse(
            TimeOrSteps().Replace(exact, name => result.Has(name.Value) ? result.Text(name.Value) : name.Value)
        );
        MissedExact |= actual is double || (actual is Fraction && formula.Symbols.Count > 0);
        return isClose
            && actual switch
            {
                Fraction fraction => fraction == result.Evaluate(formula),
                Symbolic symbolic when formula.Symbols.Count == 0 => result.Evaluate(result.AtArguments(symbolic))
                    == formula.ToExact(),
                Symbolic symbolic => result.AtArguments(symbolic) == formula,
                _ => true,
            };
    }
}
