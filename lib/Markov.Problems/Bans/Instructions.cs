using System.Reflection;
using System.Reflection.Emit;

namespace Markov.Problems;

/// <summary>Reads a compiled method, without running it.</summary>
internal static class Instructions
{
    private const byte Prefix = 0xFE;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(entry => (OpCode)entry.GetValue(null)!)
        .ToDictionary(code => code.Value);

    /// <summary>The instructions that name a method or a field, in order.</summary>
    public static IEnumerable<(OpCode Code, MemberInfo Member)> In(MethodBase method)
    {
        var bytes = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var position = 0;
        while (position < bytes.Length)
        {
            var value = bytes[position] == Prefix ? (Prefix << 8) | bytes[position + 1] : bytes[position];
            var code = Codes[unchecked((short)value)];
            position += code.Size;
            var namesMember = code.OperandType is OperandType.InlineMethod or OperandType.InlineField;
            if (namesMember && Resolve(method, BitConverter.ToInt32(bytes, position)) is { } member)
            {
                yield return (code, member);
            }

            position += OperandSize(code, bytes, position);
        }
    }

    private static int OperandSize(OpCode code, byte[] bytes, int position) =>
        code.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(bytes, position)),
            _ => 4,
        };

    private static MemberInfo? Resolve(MethodBase user, int token)
    {
        try
        {
            var ownArguments = user.IsGenericMethod ? user.GetGenericArguments() : null;
            return user.Module.ResolveMember(token, user.DeclaringType?.GetGenericArguments(), ownArguments);
        }
        catch (Exception error) when (error is ArgumentException or IOException or TypeLoadException)
        {
            // What cannot be loaded cannot be called either.
            return null;
        }
    }
}
