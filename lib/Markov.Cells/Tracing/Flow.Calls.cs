using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

// Calls. A function of the notebook's own is followed. Any other computes its result from all that it is given.
internal sealed partial class Flow
{
    private readonly HashSet<IOperation> running = [];

    // Where a library takes an int and no overload takes a fraction, it wants a place or a count, as in Power(n).
    private static bool IsPosition(IParameterSymbol? parameter)
    {
        if (parameter is not { OriginalDefinition.Type.SpecialType: SpecialType.System_Int32 })
        {
            return false;
        }

        var method = parameter.ContainingSymbol;
        var overloads = method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>();
        var namesakes = overloads.SelectMany(other => other.Parameters).Where(other => other.Name == parameter.Name);
        return !method.Locations.Any(place => place.IsInSource) && !namesakes.Any(TakesFraction);
    }

    private static bool TakesFraction(IParameterSymbol parameter) =>
        parameter.Type is { SpecialType: SpecialType.System_Double } or ITypeParameterSymbol;

    // The array that a method of .NET writes into, as in Array.Fill(x, 0.5) and next.CopyTo(x, 0).
    private static IArgumentOperation? Destination(IInvocationOperation call) =>
        call.TargetMethod.Name
            is nameof(Array.Fill)
                or nameof(Array.Clear)
                or nameof(Array.Copy)
                or nameof(Array.CopyTo)
            ? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "array" or "destinationArray")
            : null;

    /// <summary>Null unless the operation calls a function or makes one.</summary>
    private Traces? Call(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call when handIns.TryGetValue(call.Syntax, out var number) => HandIn(call, number),
            IInvocationOperation call when sources.BodyOf(call.TargetMethod) is null => CallLibrary(call),
            IInvocationOperation call => Invoke(call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation made => Construct(made),
            IAnonymousFunctionOperation or IMethodReferenceOperation => Defer(operation, Traces.None),
            _ => null,
        };

    private Traces HandIn(IInvocationOperation call, int number)
    {
        HandsInFromFunction |= IsInFunction(call.Syntax);
        var answer = Evaluate(CourseCalls.AnswerOf(call));
        answers[number] = answers.GetValueOrDefault(number, Traces.None) + answer;
        return Traces.None;
    }

    private Traces CallLibrary(IInvocationOperation call)
    {
        var destination = Destination(call);
        var results = call.Arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out).ToList();
        var inputs = call.Arguments.Except(results).Where(argument => argument != destination);
        var given = Inputs(Evaluate(call.Instance).Mixed(), inputs);
        results.ForEach(result => Assign(result.Value, given));
        if (destination is not null)
        {
            PutAnywhere(destination.Value, Kept(destination.Value.Type, given), replaces: true);
            return Traces.None;
        }

        // A call whose result is not used is there to change its object, as in list.Add(x).
        var owner = call.TargetMethod.ContainingAssembly?.Name.Split('.')[0];
        if (call is { Parent: IExpressionStatementOperation, Instance: { } changed } && owner == nameof(System))
        {
            var isEmptied = call.TargetMethod.Name == nameof(List<>.Clear);
            ChangeCollection(changed, isEmptied ? Traces.None : Kept(changed.Type, given));
        }

        return given;
    }

    private void ChangeCollection(IOperation collection, Traces contents)
    {
        if (
            collection.Type?.AllInterfaces.Any(role => role.SpecialType == SpecialType.System_Collections_IEnumerable)
            == true
        )
        {
            Put(collection, "", contents, replaces: true);
        }
    }

    // A function among the arguments is called with what comes before it, as in items.Select(item => …).
    private Traces Inputs(Traces given, IEnumerable<IArgumentOperation> arguments)
    {
        foreach (var argument in arguments)
        {
            given += argument switch
            {
                { Value: IDelegateCreationOperation function } => Defer(function.Target, given).Mixed(),
                _ when IsPosition(argument.Parameter) => AsPositions([argument.Value]),
                _ => Evaluate(argument.Value).Mixed(),
            };
        }

        return given;
    }

    private Traces Construct(IObjectCreationOperation made)
    {
        if (sources.BodyOf(made.Constructor) is not { } body)
        {
            return Stored(made) + Evaluate(made.Initializer);
        }

        var outer = state[This];
        Bind(made.Arguments);
        state = state.With(This, Traces.None);
        Enter(body, frame.IsDeferred);
        var members = state[This];
        state = state.With(This, outer);
        return members + Evaluate(made.Initializer);
    }

    // A record keeps each argument under its name.
    private Traces Stored(IObjectCreationOperation made) =>
        made.Type is { IsRecord: true } type && sources.PlaceOf(type) is not null
            ? Traces.Sum(
                made.Arguments.Select(argument => Evaluate(argument.Value).Under($"{argument.Parameter?.Name}/"))
            )
            : Inputs(Traces.None, made.Arguments);

    private Traces Invoke(IMethodSymbol function, IOperation? instance, IReadOnlyList<IArgumentOperation> arguments)
    {
        var body = sources.BodyOf(function)!;
        var owner = StandsAlone(function) ? null : instance;
        if (running.Contains(body))
        {
            return Inputs(Evaluate(owner).Mixed(), arguments);
        }

        var (outer, own) = (state[This], owner is null ? state[This] : Evaluate(owner));
        Bind(arguments);
        state = state.With(This, own);
        var result = Enter(body, frame.IsDeferred || CanDivideLater(function.ReturnType));
        if (owner is not null)
        {
            var changed = state[This];
            state = state.With(This, outer);
            Put(owner, "", changed, replaces: true);
        }

        arguments.ToList().ForEach(CopyBack);
        return result;
    }

    private void Bind(IEnumerable<IArgumentOperation> arguments)
    {
        var values = arguments.Select(argument => (argument.Parameter, Value: Evaluate(argument.Value))).ToList();
        values.ForEach(given => Bind(given.Parameter, given.Value));
    }

    private void Bind(IParameterSymbol? parameter, Traces value)
    {
        if (parameter is not null && sources.PlaceOf(parameter) is { } place)
        {
            state = state.With(place, value);
        }
    }

    // A function can change what it is given by reference, and the items of an array.
    private void CopyBack(IArgumentOperation argument)
    {
        if (argument.Parameter is not { } parameter || sources.PlaceOf(parameter) is not { } place)
        {
            return;
        }

        if (parameter.RefKind is RefKind.Ref or RefKind.Out)
        {
            Assign(argument.Value, state[place]);
        }
        else if (parameter.Type.IsReferenceType)
        {
            Put(argument.Value, "", state[place].Where(trace => trace.Step == step), replaces: false);
        }
    }

    private Traces Defer(IOperation function, Traces input)
    {
        var (symbol, body) = function switch
        {
            IAnonymousFunctionOperation lambda => (lambda.Symbol, lambda.Body),
            IMethodReferenceOperation named => (named.Method, sources.BodyOf(named.Method)),
            _ => (null, null),
        };
        if (symbol is null || body is null)
        {
            return Combine(function);
        }

        // It may never be called.
        var start = state;
        symbol.Parameters.ToList().ForEach(parameter => Bind(parameter, input));
        var result = Enter(body, isDeferred: true);
        state = Merge(start, [start, state], _ => false);
        return result;
    }

    private Traces Enter(IOperation body, bool isDeferred)
    {
        if (!running.Add(body))
        {
            return Traces.None;
        }

        var outer = returned;
        returned = Traces.None;
        Within(new(frame.Conditions, IsDeferred: isDeferred), () => Evaluate(body));
        var result = returned;
        returned = outer;
        running.Remove(body);
        return result;
    }
}
