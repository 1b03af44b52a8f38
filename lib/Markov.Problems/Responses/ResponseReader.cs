using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>Takes down any C# value as a <see cref="Response"/>, without knowing what was asked.</summary>
internal sealed class ResponseReader
{
    public const int MostValues = 100_000;
    public const int DeepestNesting = 8;

    private static readonly Dictionary<Type, string> GenericReaders = new()
    {
        [typeof(StateTable<>)] = nameof(ReadTable),
        [typeof(Chain<>)] = nameof(ReadChain),
        [typeof(ChainPath<>)] = nameof(ReadPath),
        [typeof(PathTree<>)] = nameof(ReadTree),
        [typeof(Extended<>)] = nameof(ReadExtended),
        [typeof(SpectralValue<>)] = nameof(ReadEigenvalue),
        [typeof(KeyValuePair<,>)] = nameof(ReadPair),
        [typeof(MathNet.Numerics.LinearAlgebra.Matrix<>)] = nameof(ReadNumericsMatrix),
    };

    private int count;
    private int depth;

    /// <summary>Set by a host of cells, which words an error as it does elsewhere and can quote the student's line.</summary>
    public static Func<Exception, string?>? ExplainInHost { get; set; }

    /// <summary>
    /// Reading a lazy sequence runs the student's code, so whatever that throws becomes part of the response.
    /// </summary>
    public static Response Read(object? value)
    {
        try
        {
            return new ResponseReader().Next(value);
        }
        catch (Exception error) when (error is not (OperationCanceledException or ThreadAbortException))
        {
            return Failure(error);
        }
    }

    public static Response Failure(Exception error) =>
        error switch
        {
            NotImplementedException => new Response.Blank(),
            _ when IEndlessRecursion.Caused(error) => IEndlessRecursion.Result,
            _ when ExplainInHost?.Invoke(error) is { } explained => new Response.Unusable(explained),
            MarkovException => new Response.Unusable(error.Message),
            _ => new Response.Unusable(
                $"Your code stopped with {error.GetType().Name}: {error.Message}{Advice(error)}"
            ),
        };

    private static string Advice(Exception error) =>
        error switch
        {
            IndexOutOfRangeException or ArgumentOutOfRangeException =>
                " Positions run from 0 to Length - 1, so look at where your loops start and stop.",
            NullReferenceException =>
                " Something is used before it is made. In an array of arrays, each row needs a `new` of its own.",
            DivideByZeroException => " Look for a count or a sum that can be 0.",
            _ => "",
        };

    private static Response ReadDouble(double value, string format)
    {
        if (double.IsNaN(value))
        {
            return new Response.Unusable(
                "There is a NaN (\"not a number\") in your answer. "
                    + "It usually comes from 0.0 / 0, or from the root or logarithm of a negative number."
            );
        }

        return double.IsInfinity(value)
            ? new Response.Infinite(value < 0)
            : new Response.Number(
                Fraction.Parse(value.ToString(format, CultureInfo.InvariantCulture)),
                NumberForm.Decimal
            );
    }

    private static string[] Names(IEnumerable states) => [.. states.Cast<object>().Select(State.NameOf)];

    private Response Next(object? value)
    {
        if (++count > MostValues || ++depth > DeepestNesting)
        {
            throw new MarkovException(
                $"Your answer holds more than {Wording.Whole(MostValues)} values, "
                    + $"or lists nested more than {DeepestNesting} deep. No question needs that much."
            );
        }

        var response = value switch
        {
            null => new Response.Missing(),
            Response ready => ready,
            NotImplementedException => new Response.Blank(),
            bool flag => new Response.Flag(flag),
            string or char or Enum or State => new Response.Text(State.NameOf(value)),
            Fraction exact => new Response.Number(exact, NumberForm.Fraction),
            decimal number => new Response.Number(number, NumberForm.Decimal),

            // Twelve digits drop the noise of arithmetic, so that 1 - 0.336 counts as the 0.664 that was meant.
            double number => ReadDouble(number, "G12"),
            float number => ReadDouble(number, "G6"),
            Complex { Imaginary: 0 } number => ReadDouble(number.Real, "G12"),
            int number => new Response.Number(number, NumberForm.Whole),
            long or short or byte or sbyte or uint or ulong or ushort or BigInteger => new Response.Number(
                Fraction.Parse(State.NameOf(value)),
                NumberForm.Whole
            ),
            Delegate => new Response.Unusable(
                "That is a function, and this question asks for a value. "
                    + "Call it, with its arguments in parentheses, and check what it returns."
            ),
            _ => FormulaResponse.Read(value) ?? ReadGeneric(value) ?? ReadCollection(value),
        };
        depth--;
        return response;
    }

    private Response ReadCollection(object value) =>
        value switch
        {
            CommunicatingClass found => Next(found.States),
            Classification classification => Next(classification.Classes),
            Estimate estimate => Next(estimate.Probabilities),
            IQuantity => new Response.Expression(value.ToString()!),
            IStateValues vector => new Response.Labelled(Names(vector.States), All(vector)),
            IDictionary map => new Response.Labelled(Names(map.Keys), All(map.Values)),
            Array { Rank: 2 } grid => new Response.Items([
                .. All(grid).Chunk(Math.Max(1, grid.GetLength(1))).Select(row => new Response.Items(row)),
            ]),
            ITuple tuple => new Response.Items(
                All(Enumerable.Range(0, tuple.Length).Select(i => tuple[i])),
                IsTuple: true
            ),
            IEnumerable many => new Response.Items(All(many)),
            Result => new Response.Unusable(
                $"That is a whole {value.GetType().Name.Split('`')[0]}. "
                    + $"Pick out the part that is asked for: type a dot after it to see its parts."
            ),

            // A record may be a state, which is known by its text.
            _ => new Response.Text(State.NameOf(value)) { Members = MembersOf(value) },
        };

    private Response.Items? MembersOf(object value)
    {
        if (RecordMembers.Of(value.GetType()) is not [_, ..] members)
        {
            return null;
        }

        var before = (count, depth);
        try
        {
            var values = All(members.Select(member => member.GetValue(value)));
            return new(values, IsTuple: true) { Names = [.. members.Select(member => member.Name)] };
        }
        catch (Exception error) when (error is not (OperationCanceledException or ThreadAbortException))
        {
            // Its text may still be the state that is asked for.
            (count, depth) = before;
            return null;
        }
    }

    private Response[] All(IEnumerable values) => [.. values.Cast<object?>().Select(Next)];

    private Response? ReadGeneric(object value)
    {
        for (var type = value.GetType(); type is not null; type = type.BaseType)
        {
            if (type.IsGenericType && GenericReaders.TryGetValue(type.GetGenericTypeDefinition(), out var name))
            {
                var reader = typeof(ResponseReader).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Instance)!;
                return (Response?)
                    reader
                        .MakeGenericMethod(type.GetGenericArguments())
                        .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [value], null);
            }
        }

        return null;
    }

    private Response.Labelled ReadTable<T>(StateTable<T> table) =>
        new(
            Names(table.Rows),
            [
                .. table.Rows.Select(
                    (_, i) =>
                        new Response.Labelled(Names(table.Columns), All(table.Columns.Select((_, j) => table.At(i, j))))
                ),
            ]
        );

    private Response.Labelled ReadChain<T>(Chain<T> chain)
        where T : INumberBase<T> => ReadTable(chain.Matrix);

    private Response ReadPath<T>(ChainPath<T> path)
        where T : INumberBase<T> => Next(path.States);

    private Response ReadTree<T>(PathTree<T> tree)
        where T : INumberBase<T> => Next(tree.Paths);

    private Response ReadExtended<T>(Extended<T> value)
        where T : INumberBase<T> => value.IsInfinite ? new Response.Infinite() : Next(value.Value);

    private Response ReadEigenvalue<T>(SpectralValue<T> value)
        where T : INumberBase<T> => Next(value.IsExact ? value.Exact : value.ToDouble());

    private Response ReadPair<TKey, TValue>(KeyValuePair<TKey, TValue> pair) => Next((pair.Key, pair.Value));

    private Response ReadNumericsMatrix<T>(MathNet.Numerics.LinearAlgebra.Matrix<T> matrix)
        where T : struct, IEquatable<T>, IFormattable => Next(matrix.EnumerateRows());
}
