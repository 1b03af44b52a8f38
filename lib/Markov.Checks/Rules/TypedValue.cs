using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Markov.Checks;

/// <summary>Makes a C# value of a standard response, for an author's checker or rule to take.</summary>
/// <param name="model">The author's own answer, whose states the value shares if it has the same names.</param>
internal sealed class TypedValue(object? model)
{
    private const string Offered =
        "Take it as a number (Fraction, double, int, Symbolic), bool, string, State, an array or tuple of those, "
        + "StateSet, StateVector<T>, StateMatrix<T>, DiscreteChain<T> or ContinuousChain<T>.";

    private static readonly Dictionary<Type, string> Builders = new()
    {
        [typeof(StateVector<>)] = nameof(Vector),
        [typeof(StateMap<>)] = nameof(Map),
        [typeof(StateMatrix<>)] = nameof(Matrix),
        [typeof(DiscreteChain<>)] = nameof(Discrete),
        [typeof(ContinuousChain<>)] = nameof(Continuous),
        [typeof(Extended<>)] = nameof(MaybeInfinite),
        [typeof(List<>)] = nameof(List),
        [typeof(IReadOnlyList<>)] = nameof(List),
        [typeof(IEnumerable<>)] = nameof(List),
        [typeof(HashSet<>)] = nameof(Set),
    };

    /// <summary>Null if the response has another form.</summary>
    public static Response? TryRead(Shape shape, Response response)
    {
        try
        {
            return shape.Read(response);
        }
        catch (ShapeException)
        {
            return null;
        }
    }

    /// <exception cref="ShapeException">This response is no such value: 2.5 is no int, and not every matrix a chain.</exception>
    /// <exception cref="AuthorCodeException">No response of the shape is.</exception>
    public object? As(Type type, Shape shape, Response standard)
    {
        if (Nullable.GetUnderlyingType(type) is { } present)
        {
            return standard is Response.Missing ? null : As(present, shape, standard);
        }

        if (type.IsGenericType && Builders.TryGetValue(type.GetGenericTypeDefinition(), out var builder))
        {
            var fits = standard is Response.Items || builder == nameof(MaybeInfinite);
            return fits ? Build(builder, type.GenericTypeArguments[0], shape, standard) : throw Unfit(type, shape);
        }

        return standard is Response.Items ? Whole(type, shape, standard) : Single(type, shape, standard);
    }

    private static AuthorCodeException Unfit(Type type, Shape shape) =>
        new($"The answer is {shape.Wanted}, which cannot be taken as {Arguments.Signature([type])}. {Offered}");

    private static Shape MemberOf(Shape shape, int index) =>
        shape switch
        {
            VectorShape vector => vector.Entry,
            MatrixShape matrix => matrix.Rows.Entry,
            PathShape path => path.Name,
            SetShape set => set.Member,
            PartsShape parts => parts.Shapes[index],
            _ => shape,
        };

    private static object Single(Type type, Shape shape, Response standard) =>
        standard switch
        {
            Response.Flag flag when type == typeof(bool) => flag.Value,
            Response.Text or Response.Expression when type == typeof(string) => standard.ToString(),
            Response.Number number when type == typeof(string) => number.Value.ToString(),
            Response.Text name when type == typeof(State) => (State)name.Value,
            Response.Text name when type.IsEnum => Member(type, name.Value),
            Response.Text name when type == typeof(int) => Count(name.Value),
            _ when shape is NumberShape => Number(type, standard) ?? throw Unfit(type, shape),
            _ => throw Unfit(type, shape),
        };

    private static object Member(Type type, string name) =>
        Enum.GetNames(type).FirstOrDefault(known => NameShape.Loose(known) == NameShape.Loose(name)) is { } found
            ? Enum.Parse(type, found)
            : throw new ShapeException($"{Wording.Quote(name)} is not among {Wording.List(Enum.GetNames(type))}.");

    private static int Count(string text) =>
        Fraction.TryParse(text, out var value) && value.Denominator.IsOne && Fraction.Abs(value) <= int.MaxValue
            ? (int)value.Numerator
            : throw new ShapeException($"{Wording.Quote(text)} is not a whole number that can be used here.");

    // Null if the type is no number's.
    private static object? Number(Type type, Response standard)
    {
        Fraction Finite() =>
            (standard as Response.Number)?.Value
            ?? throw new ShapeException($"{Wording.Quote(standard.ToString())} is not a finite number.");

        return standard switch
        {
            Response.Infinite { IsNegative: true } when type == typeof(double) => double.NegativeInfinity,
            Response.Infinite when type == typeof(double) => double.PositiveInfinity,
            Response.Expression formula when type == typeof(Symbolic) => Rational(formula.Source),
            _ when type == typeof(double) => Finite().ToDouble(),
            _ when type == typeof(Fraction) => Finite(),
            _ when type == typeof(Symbolic) => (Symbolic)Finite(),
            _ when type == typeof(int) => Count(Finite().ToString()),
            _ when type == typeof(long) => (long)Count(Finite().ToString()),
            _ => (object?)null,
        };
    }

    private static Symbolic Rational(string formula) =>
        Symbolic.TryParse(formula, out var value)
            ? value
            : throw new ShapeException($"{Wording.Quote(formula)} is not a ratio of polynomials.");

    private object? Build(string builder, Type entry, Shape shape, Response standard) =>
        typeof(TypedValue)
            .GetMethod(builder, BindingFlags.NonPublic | BindingFlags.Instance)!
            .MakeGenericMethod(entry)
            .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [shape, standard], null);

    private object? Whole(Type type, Shape shape, Response standard)
    {
        var parts = Shape.Parts(standard);
        if (type.IsArray && type.GetArrayRank() <= 2)
        {
            return Build(
                type.GetArrayRank() == 1 ? nameof(Items) : nameof(Grid),
                type.GetElementType()!,
                shape,
                standard
            );
        }

        if (type == typeof(StateSet))
        {
            return new StateSet(Items<State>(shape, standard).Distinct());
        }

        if (type.IsAssignableTo(typeof(ITuple)) && type.GenericTypeArguments.Length == parts.Count)
        {
            var members = type.GenericTypeArguments.Select((member, i) => As(member, MemberOf(shape, i), parts[i]));
            return Activator.CreateInstance(type, [.. members]);
        }

        throw Unfit(type, shape);
    }

    private T[] Items<T>(Shape shape, Response standard) =>
        [.. Shape.Parts(standard).Select((part, i) => (T)As(typeof(T), MemberOf(shape, i), part)!)];

    private List<T> List<T>(Shape shape, Response standard) => [.. Items<T>(shape, standard)];

    private HashSet<T> Set<T>(Shape shape, Response standard) => [.. Items<T>(shape, standard)];

    private T[,] Grid<T>(Shape shape, Response standard)
    {
        var (rows, form) = (Items<T[]>(shape, standard), RequireMatrix(typeof(T[,]), shape));
        var columns = (VectorShape)form.Rows.Entry;
        return new StateTable<T>(StatesOf(form.Rows), StatesOf(columns), (i, j) => rows[i][j], "").ToArray();
    }

    private Extended<T> MaybeInfinite<T>(Shape shape, Response standard)
        where T : INumberBase<T> =>
        standard is Response.Infinite { IsNegative: false } ? Extended<T>.Infinity : (T)As(typeof(T), shape, standard)!;

    private StateMap<T> Map<T>(Shape shape, Response standard) =>
        new(
            StatesOf(shape as VectorShape ?? throw Unfit(typeof(StateMap<T>), shape)),
            Items<T>(shape, standard),
            "value"
        );

    private StateVector<T> Vector<T>(Shape shape, Response standard)
        where T : INumberBase<T>
    {
        var states = StatesOf(shape as VectorShape ?? throw Unfit(typeof(StateVector<T>), shape));
        return new(states, Items<T>(shape, standard), "value")
        {
            IsHeadCount = model is IStateValues { IsHeadCount: true },
        };
    }

    private StateMatrix<T> Matrix<T>(Shape shape, Response standard)
        where T : INumberBase<T>
    {
        var rows = RequireMatrix(typeof(StateMatrix<T>), shape).Rows;
        return new(StatesOf(rows), StatesOf((VectorShape)rows.Entry), Items<T[]>(shape, standard), "Matrix");
    }

    private Chain<T> Discrete<T>(Shape shape, Response standard)
        where T : INumberBase<T>
    {
        var states = StatesOf(RequireMatrix(typeof(DiscreteChain<T>), shape).Rows);
        return TypedChain.Build(Items<T[]>(shape, standard), states, isDiscrete: true, standard);
    }

    private Chain<T> Continuous<T>(Shape shape, Response standard)
        where T : INumberBase<T>
    {
        var states = StatesOf(RequireMatrix(typeof(ContinuousChain<T>), shape).Rows);
        return TypedChain.Build(Items<T[]>(shape, standard), states, isDiscrete: false, standard);
    }

    private static MatrixShape RequireMatrix(Type type, Shape shape) =>
        shape as MatrixShape ?? throw Unfit(type, shape);

    // The author's own states keep the values that they were made from, such as the members of an enum.
    private StateSet StatesOf(VectorShape vector)
    {
        var own = model switch
        {
            Chain<Fraction> chain => chain.States,
            Chain<double> chain => chain.States,
            Chain<Symbolic> chain => chain.States,
            StateTable<Fraction> matrix => matrix.Rows,
            StateTable<double> matrix => matrix.Rows,
            IStateValues values => values.States,
            _ => null,
        };
        if (vector.Labels is null)
        {
            return own?.Count == vector.Count ? own : StateSet.Numbered(vector.Count);
        }

        var isOwn = own?.Select(state => state.Name).SequenceEqual(vector.Labels) == true;
        return isOwn ? own! : StateSet.Declare(vector.Labels);
    }
}
