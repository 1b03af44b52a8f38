using System.Reflection;

namespace Markov.Problems;

/// <summary>
/// Fits a question's inputs to the parameters that a student chose. Arrays are copied, so a function may overwrite
/// them.
/// </summary>
internal static class Arguments
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(double)] = "double",
        [typeof(float)] = "float",
        [typeof(decimal)] = "decimal",
        [typeof(bool)] = "bool",
        [typeof(string)] = "string",
        [typeof(object)] = "object",
    };

    public static bool TryFit(object[] input, ParameterInfo[] parameters, out object?[] arguments)
    {
        arguments = [.. input.Zip(parameters, (value, parameter) => Fit(value, parameter.ParameterType))];
        return input.Length == parameters.Length && !arguments.Contains(null);
    }

    /// <summary>The types as they are written in C#.</summary>
    public static string Signature(IEnumerable<Type> types) => string.Join(", ", types.Select(Name));

    private static string Name(Type type) =>
        type switch
        {
            { IsArray: true } => $"{Name(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]",
            { IsGenericType: true } => $"{type.Name.Split('`')[0]}<{Signature(type.GetGenericArguments())}>",
            _ => Keywords.GetValueOrDefault(type, type.Name),
        };

    private static object? Fit(object value, Type wanted) =>
        value switch
        {
            Array array => FitArray(array, wanted),
            _ when wanted.IsInstanceOfType(value) => value,
            int number when wanted == typeof(long) => (long)number,
            int or double or Fraction when wanted == typeof(double) => Arithmetic<double>.From(value),
            int or double when wanted == typeof(Fraction) => Arithmetic<Fraction>.From(value),
            State state => Fit(state.Value, wanted),
            string or int when wanted == typeof(State) => new State(value, 0),
            DiscreteChain<Fraction> chain when wanted == typeof(DiscreteChain<double>) => chain.ToDouble(),
            ContinuousChain<Fraction> chain when wanted == typeof(ContinuousChain<double>) => chain.ToDouble(),
            _ => null,
        };

    private static object? FitArray(Array array, Type wanted)
    {
        object[] items =
            array.Rank == 2
                ? [.. array.Cast<object>().Chunk(Math.Max(1, array.GetLength(1)))]
                : [.. array.Cast<object>()];
        var element = wanted.GetElementType() ?? (wanted.GenericTypeArguments is [var only] ? only : null);
        if (element is null)
        {
            return wanted.IsInstanceOfType(array) ? array.Clone() : null;
        }

        if (wanted.IsArray && wanted.GetArrayRank() == 2)
        {
            return FitArray(items, element.MakeArrayType().MakeArrayType()) is Array[] rows
                ? Grid(rows, element)
                : null;
        }

        var copy = Array.CreateInstance(element, items.Length);
        foreach (var (i, item) in items.Index())
        {
            if (Fit(item, element) is not { } fitted)
            {
                return null;
            }

            copy.SetValue(fitted, i);
        }

        if (wanted.IsInstanceOfType(copy))
        {
            return copy;
        }

        return wanted == typeof(List<>).MakeGenericType(element) ? Activator.CreateInstance(wanted, [copy]) : null;
    }

    private static Array Grid(Array[] rows, Type element)
    {
        var grid = Array.CreateInstance(element, rows.Length, rows.Select(row => row.Length).DefaultIfEmpty().Max());
        foreach (var (i, row) in rows.Index())
        {
            for (var j = 0; j < row.Length; j++)
            {
                grid.SetValue(row.GetValue(j), i, j);
            }
        }

        return grid;
    }
}
