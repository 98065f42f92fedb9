import { type DragEvent, type DOMAttributes, useState } from 'react';

type DropHandlers = Pick<DOMAttributes<Element>, 'onDragOver' | 'onDragLeave' | 'onDrop'>;

/** Makes an element take drops of one type; `isOver` is true while such a thing hovers over it. */
export function useDrop(
  type: string,
  take: (data: DataTransfer) => void,
): { isOver: boolean; handlers: DropHandlers } {
  const [isOver, setOver] = useState(false);
  const accepts = (event: DragEvent): boolean => {
    if (!event.dataTransfer.types.includes(type)) return false;
    event.preventDefault();
    return true;
  };
  return {
    isOver,
    handlers: {
      onDragOver: (event) => setOver(accepts(event)),
      onDragLeave: () => setOver(false),
      onDrop: (event) => {
        setOver(false);
        if (accepts(event)) take(event.dataTransfer);
      },
    },
  };
}
