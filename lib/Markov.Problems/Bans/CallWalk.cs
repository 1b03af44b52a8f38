using System.Collections;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>
/// Finds the calls in a function and in the student's code that it uses: helpers, lambdas, iterators, overrides and the
/// delegates in the variables that it reads. Where it cannot tell which code is meant, it follows none.
/// </summary>
internal sealed class CallWalk
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly string[] Vendors = ["System", "Microsoft", "MathNet", "FSharp", "Plotly", "XPlot"];
    private static readonly string[] Kit =
    [
        .. "Cells Checks Data Display Exercises Hosting Problems Worker".Split(' ').Select(name => $"Markov.{name}"),
    ];

    private readonly Assembly home;
    private readonly Queue<MethodBase> waiting = [];
    private readonly HashSet<(Module, int)> walked = [];
    private readonly HashSet<(Module, int)> fieldsRead = [];
    private readonly HashSet<object> objects = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<(int Holder, FieldInfo Field)> opened = [];
    private readonly List<object> holders = [];
    private readonly HashSet<Type> typesInUse = [];
    private readonly HashSet<MethodInfo> virtualCalls = [];
    private readonly List<MethodBase> outsideCalls = [];

    private CallWalk(Delegate function) => home = function.Method.Module.Assembly;

    /// <summary>The methods outside the student's own code that the function refers to, the nearest first.</summary>
    public static IReadOnlyList<MethodBase> From(Delegate function)
    {
        var walk = new CallWalk(function);
        walk.Meet(function);
        while (walk.waiting.Count > 0)
        {
            while (walk.waiting.TryDequeue(out var method))
            {
                walk.Scan(method);
            }

            walk.OpenFields();
            walk.FindOverrides();
        }

        return walk.outsideCalls;
    }

    // The same for every instantiation of a generic member.
    private static (Module, int) Identity(MemberInfo member) => (member.Module, member.MetadataToken);

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(AnyInstance | BindingFlags.DeclaredOnly).Concat(FieldsOf(type.BaseType));

    private static IEnumerable<MethodInfo> Overrides(Type type, MethodInfo called)
    {
        if (called.DeclaringType is not { IsInterface: true } contract)
        {
            var root = Identity(called.GetBaseDefinition());
            return type.GetMethods(AnyInstance).Where(method => Identity(method.GetBaseDefinition()) == root);
        }

        return type.GetInterfaces()
            .Where(candidate => Identity(candidate) == Identity(contract))
            .Select(type.GetInterfaceMap)
            .SelectMany(map => map.InterfaceMethods.Zip(map.TargetMethods))
            .Where(pair => Identity(pair.First) == Identity(called))
            .Select(pair => pair.Second);
    }

    // Reading a static field may run a type's initializer, which may fail.
    private static object? StaticValue(FieldInfo variable)
    {
        try
        {
            return variable.DeclaringType is { ContainsGenericParameters: true } ? null : variable.GetValue(null);
        }
        catch (Exception error) when (error is TargetInvocationException or TypeInitializationException)
        {
            return null;
        }
    }

    private bool IsOwn(Assembly assembly)
    {
        var name = assembly.GetName().Name ?? "";
        if (assembly == typeof(Chain).Assembly || Vendors.Contains(name.Split('.')[0]))
        {
            return false;
        }

        return assembly == home || !Kit.Contains(name);
    }

    private void Reach(MethodBase method)
    {
        // A method made at run time has no declaring type, and no body that can be read.
        if (method.DeclaringType is null || !walked.Add(Identity(method)))
        {
            return;
        }

        if (IsOwn(method.Module.Assembly))
        {
            waiting.Enqueue(method);
        }
        else
        {
            outsideCalls.Add(method);
        }
    }

    private void Scan(MethodBase method)
    {
        // The body of an iterator or an async method is compiled into a class of its own.
        var machine = method.GetCustomAttribute<StateMachineAttribute>()?.StateMachineType;
        if (machine?.GetMethod(nameof(IEnumerator.MoveNext), AnyInstance) is { } body)
        {
            Reach(body);
        }

        // What a variable held before the method set it is not used.
        var overwritten = new HashSet<(Module, int)>();
        foreach (var (code, member) in Instructions.In(method))
        {
            if (member is MethodBase called)
            {
                NoteCall(code, called);
            }
            else if (code == OpCodes.Stfld || code == OpCodes.Stsfld)
            {
                overwritten.Add(Identity(member));
            }
            else if (member is FieldInfo variable && !overwritten.Contains(Identity(variable)))
            {
                NoteRead(variable);
            }
        }
    }

    private void NoteCall(OpCode code, MethodBase called)
    {
        var isOwn = IsOwn(called.Module.Assembly);
        var dependsOnObject = called.IsVirtual && (code == OpCodes.Callvirt || code == OpCodes.Ldvirtftn);
        if (isOwn && dependsOnObject)
        {
            virtualCalls.Add((MethodInfo)called);
            return;
        }

        if (isOwn && code == OpCodes.Newobj)
        {
            typesInUse.Add(called.DeclaringType!);
        }

        Reach(called);
    }

    private void NoteRead(FieldInfo variable)
    {
        if (fieldsRead.Add(Identity(variable)) && variable.IsStatic && IsOwn(variable.Module.Assembly))
        {
            Meet(StaticValue(variable));
        }
    }

    private void Meet(object? value)
    {
        if (value is null or string || value.GetType().IsPrimitive || !objects.Add(value))
        {
            return;
        }

        holders.Add(value);
        if (IsOwn(value.GetType().Assembly) && value is not (Array or Delegate))
        {
            typesInUse.Add(value.GetType());
            return;
        }

        // Of several functions in a list there is no telling which is called.
        switch (value)
        {
            case Delegate function:
                Array.ForEach(function.GetInvocationList(), MeetFunction);
                break;
            case IDictionary { Count: 1 } map:
                Meet(map.Values.Cast<object?>().First());
                break;
            case IList { Count: 1 } list:
                Meet(list.Cast<object?>().First());
                break;
        }
    }

    private void MeetFunction(Delegate function)
    {
        Reach(function.Method);
        Meet(function.Target);
    }

    // The list grows while it is read.
    private void OpenFields()
    {
        for (var holder = 0; holder < holders.Count; holder++)
        {
            foreach (var variable in FieldsOf(holders[holder].GetType()))
            {
                if (fieldsRead.Contains(Identity(variable)) && opened.Add((holder, variable)))
                {
                    Meet(variable.GetValue(holders[holder]));
                }
            }
        }
    }

    private void FindOverrides()
    {
        foreach (var method in typesInUse.SelectMany(type => virtualCalls.SelectMany(call => Overrides(type, call))))
        {
            Reach(method);
        }
    }
}
